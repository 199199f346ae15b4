package console

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/replica"
	"cairn/web"
)

func (h *console) showSites(c echo.Context) (err error) {
	ctx, actor := c.Request().Context(), actorOf(c)
	var view web.SitesView
	if view.Overview, err = h.store.Stats.Overview(ctx, actor); err != nil {
		return err
	}
	if view.Buckets, err = h.store.Sites(ctx, actor); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.SitesPage(view))
}

func (h *console) showNewLink(c echo.Context) error {
	return h.render(c, http.StatusOK, web.NewLinkPage(typedForm(c)))
}

func (h *console) addLink(c echo.Context) error {
	value := newFormReader(c).text
	link, err := h.store.AddLink(c.Request().Context(), actorOf(c), replica.NewLink{
		Bucket: value("bucket"), Name: value("name"), Sync: ticked(c, "sync"), Plain: ticked(c, "plain"),
		To: replica.Endpoint{
			URL: value("endpoint"), Bucket: cmp.Or(value("remote"), value("bucket")), Region: value("region"),
			AccessKey: value("access_key"), Secret: value("secret"), HostStyle: ticked(c, "host_style"),
		},
	})
	if form, status, ok := formWithError(c, err, fieldsByError{errs.NoSuchBucket: "bucket", errs.InvalidBucketName: "remote", errs.Sites: ""}); ok {
		return h.render(c, status, web.NewLinkPage(form))
	}
	if err != nil {
		return err
	}
	copying := "Its history is being copied."
	if link.Plain {
		copying = "Its current files are being copied."
	}
	return h.redirect(c, web.SitesPath, done("Linked "+link.Bucket+" to "+link.Name+". "+copying))
}

// siteOrder is something that an admin can do with a linked bucket. If it has a verb, a page asks for confirmation
// first. If typed is true, that page also asks for the bucket's name.
type siteOrder struct {
	verb, outcome string
	typed         bool
}

var siteOrders = map[string]siteOrder{
	"reconcile":     {outcome: "a reconciliation was requested."},
	"remove-link":   {verb: "Remove the link", outcome: "the link was removed."},
	"promote":       {verb: "Promote", outcome: "this site is now the primary. Add links from here to the other sites, the old primary included.", typed: true},
	"detach":        {verb: "Detach", outcome: "detached. It is an ordinary bucket now.", typed: true},
	"forget-former": {verb: "Forget the former primary", outcome: "it no longer waits for the former primary."},
}

var (
	errNotLinked  = refusal{http.StatusConflict, "that bucket is not linked to another site"}
	errNoSuchLink = refusal{http.StatusNotFound, "the bucket has no such link"}
	errIsPrimary  = refusal{http.StatusConflict, "this site is the bucket’s primary already"}
)

func (h *console) siteQuestion(c echo.Context) (q web.SiteQuestion, err error) {
	q.Order = c.FormValue("order")
	order, known := siteOrders[q.Order]
	if !known {
		return q, errBadForm
	}
	q.Verb, q.Typed = order.verb, order.typed
	if q.SiteStatus, err = h.store.SitesOf(c.Request().Context(), actorOf(c), c.FormValue("bucket")); err != nil {
		return q, err
	}
	i := slices.IndexFunc(q.Links, func(link storage.LinkStatus) bool { return link.Name == c.FormValue("link") })
	switch {
	case q.Replication == nil:
		return q, errNotLinked
	case q.Order == "promote" && !q.IsSecondary():
		return q, errIsPrimary
	case i >= 0:
		q.Link = q.Links[i]
	case q.Order == "remove-link":
		return q, errNoSuchLink
	}
	return q, nil
}

func (h *console) askAboutSites(c echo.Context) error {
	question, err := h.siteQuestion(c)
	if err != nil {
		return err
	}
	if question.Verb == "" {
		return errBadForm
	}
	return h.render(c, http.StatusOK, web.SiteQuestionPage(question))
}

func (h *console) orderSites(c echo.Context) error {
	question, err := h.siteQuestion(c)
	if err != nil {
		return err
	}
	if question.Typed && strings.TrimSpace(c.FormValue("confirm")) != question.Name {
		var status int
		question.Form, status, _ = formWithError(c, errNotConfirmed, fieldsByError{errNotConfirmed: "confirm"})
		return h.render(c, status, web.SiteQuestionPage(question))
	}
	if err := h.runSiteOrder(c, question); err != nil {
		return err
	}
	return h.redirect(c, web.SitesPath, done(question.Name+": "+siteOrders[question.Order].outcome))
}

func (h *console) runSiteOrder(c echo.Context, q web.SiteQuestion) (err error) {
	ctx, actor := c.Request().Context(), actorOf(c)
	switch q.Order {
	case "reconcile":
		err = h.store.RequestReconciliation(ctx, actor, q.Name)
	case "remove-link":
		err = h.store.RemoveLink(ctx, actor, q.Name, q.Link.Name)
	case "promote":
		_, err = h.store.Promote(ctx, actor, q.Name)
	case "detach":
		err = h.store.Detach(ctx, actor, q.Name)
	case "forget-former":
		err = h.store.ForgetFormerPrimary(ctx, actor, q.Name)
	}
	return err
}
