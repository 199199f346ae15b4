package console

import (
	"net/http"

	"cairn/storage/access"
	"cairn/web"
)

func (h *console) showUsage(r bucketRequest) error {
	return h.renderUsage(r, http.StatusOK, web.Form{})
}

func (h *console) renderUsage(r bucketRequest, status int, form web.Form) error {
	days, err := h.store.Stats.Traffic(r.ctx(), r.actor, r.bucket.Name)
	if err != nil {
		return err
	}
	view := web.BucketUse{Usage: r.bucket.Usage, Quota: r.bucket.Quota, Days: days, Form: form}
	view.Locked = view.Quota.ByAdmin && !access.Administers(r.actor) || r.bucket.IsSecondary()
	return h.render(r, status, web.UsagePage(r.bucket, view))
}

func (h *console) setQuota(r bucketRequest) error {
	return h.saveQuota(r, r.bucket.Name, web.BucketURL(r.bucket.Name, "usage"), func(status int, form web.Form) error {
		return h.renderUsage(r, status, form)
	})
}
