package console

import (
	"net/http"
	"slices"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/paging"
	"cairn/web"
)

// createShare makes a link. A form that names no scope gets a link to a version's bytes, and a page that shows it.
func (h *console) createShare(r bucketRequest) error {
	chosen := slices.IndexFunc(web.Lifetimes, func(l web.Lifetime) bool { return l.Label == r.FormValue("lifetime") })
	if chosen < 0 {
		return errBadForm
	}
	request := storage.NewShareLink{
		Ref: r.ref(r.key(), r.FormValue("version")), Scope: storage.ShareScope(r.FormValue("scope")),
		Lifetime: web.Lifetimes[chosen].Duration, Password: r.FormValue("password"),
	}
	switch request.Scope {
	case "":
		request.Scope = storage.ShareBytes
	case storage.ShareFolder:
		request.Key = r.folder()
	}
	link, err := h.store.CreateShareLink(r.ctx(), r.actor, request)
	if form, status, ok := formWithError(r, err, fieldsByError{accounts.ErrInvalidSharePassword: "password"}); ok {
		return h.renderShareDialog(r, request.Scope, status, form)
	}
	if err != nil {
		return err
	}
	if request.Scope == storage.ShareBytes {
		return h.render(r, http.StatusOK, web.NewSharePage(r.bucket, shownLink(r, link)))
	}
	return h.redirect(r, web.DialogOfLink(link.Share), done("The link is ready to copy."))
}

func (h *console) revokeShare(r bucketRequest) error {
	if err := h.store.RevokeShare(r.ctx(), r.actor, r.bucket.Name, r.FormValue("id")); err != nil {
		return err
	}
	return h.redirect(r, r.back(), done("The link is revoked."))
}

// links returns a page of the bucket's links, or unless key is nil of those to one file or folder.
func (h *console) links(r bucketRequest, key *string) (paging.Page[web.ShareLink], error) {
	query := storage.ShareQuery{Bucket: r.bucket.Name, Key: key, After: r.FormValue("cursor"), Limit: sharedPageSize}
	links, err := h.store.Shares(r.ctx(), r.actor, query)
	page := paging.Page[web.ShareLink]{Next: links.Next}
	for _, link := range links.Items {
		page.Items = append(page.Items, shownLink(r, link))
	}
	return page, err
}

func shownLink(r bucketRequest, link storage.ShareLink) web.ShareLink {
	shown := web.ShareLink{Share: link.Share}
	if link.Token != "" {
		shown.Address = consoleAddress(r, web.Visit{Token: link.Token}.URL("", ""))
	}
	return shown
}
