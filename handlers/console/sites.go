package console

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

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
