package console

import (
	"errors"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/web"
)

const (
	burstsInPage  = 5
	burstsNoticed = 3
)

// openBursts returns the undismissed bursts that the Files and Deleted pages show as notices.
func (h *console) openBursts(r bucketRequest) (web.Bursts, error) {
	if !r.may(access.Manage) {
		return web.Bursts{}, nil
	}
	return h.bursts(r, activity.BurstQuery{Open: true, Limit: burstsNoticed})
}

// latestBursts returns the newest open burst of the last week in each bucket that the viewer manages.
func (h *console) latestBursts(c echo.Context, buckets []storage.BucketUsage) (latest []web.Burst, err error) {
	for _, bucket := range buckets {
		if r := newBucketRequest(c, bucket); r.may(access.Manage) {
			open, err := h.bursts(r, activity.BurstQuery{Open: true, Since: r.began.AddDate(0, 0, -7), Limit: 1})
			// The bucket may have been deleted, or access to it withdrawn, since it was listed.
			if err != nil && !isDenied(err) && !errors.Is(err, errs.NoSuchBucket) {
				return nil, err
			}
			latest = append(latest, open.Items...)
		}
	}
	return latest, nil
}

func (h *console) bursts(r bucketRequest, query activity.BurstQuery) (web.Bursts, error) {
	page, err := h.store.Activity.Bursts(r.ctx(), r.actor, r.bucket.Name, query)
	shown := web.Bursts{Next: page.Next}
	if err != nil || len(page.Items) == 0 {
		return shown, err
	}
	jobs, err := h.store.Jobs.List(r.ctx(), r.actor, r.bucket.Name, "", activity.JobsSearched)
	if err != nil {
		return shown, err
	}
	for _, found := range page.Items {
		burst := web.Burst{Burst: found, Bucket: r.bucket.Bucket, SoftDeleted: r.bucket.Usage.SoftDeleted, KeptFor: h.keptFor(r)}
		burst.Undo = activity.UndoOf(found, &r.bucket, jobs.Items)
		if found.By.KeyID != "" {
			key, err := h.accounts.KeyByID(r.ctx(), found.By.KeyID)
			burst.KeyRevoked = errors.Is(err, accounts.ErrNoSuchAccessKey)
			if err != nil && !burst.KeyRevoked {
				return shown, err
			}
			_, refused := h.accounts.KeyFor(r.ctx(), r.actor, found.By.KeyID)
			burst.KeyLabel, burst.KeyDisabled = key.Label, key.Disabled
			burst.MayDisable = refused == nil && !key.Disabled
		}
		shown.Items = append(shown.Items, burst)
	}
	return shown, nil
}

func (h *console) dismissBurst(r bucketRequest) error {
	id, dismiss := r.FormValue("burst"), !ticked(r, "undo")
	if err := h.store.Activity.DismissBurst(r.ctx(), r.actor, r.bucket.Name, id, dismiss); err != nil {
		return err
	}
	notice := done("The notice is back.")
	if dismiss {
		notice = done("Dismissed the notice. The change is still listed under Activity.")
		notice.UndoURL = web.BucketURL(r.bucket.Name, "dismiss-burst", "burst", id, "undo", "1")
	}
	return h.redirect(r, r.back(), notice)
}

func (h *console) disableBurstKey(r bucketRequest) error {
	id, disable := r.FormValue("id"), !ticked(r, "undo")
	if err := h.accounts.SetKeyDisabled(r.ctx(), r.actor, id, disable); err != nil {
		return err
	}
	notice := done("The access key " + id + " works again.")
	if disable {
		notice = done("Disabled the access key " + id + ". Nothing that it changed has been undone yet.")
		notice.UndoURL = web.BucketURL(r.bucket.Name, "disable-key", "id", id, "undo", "1")
	}
	return h.redirect(r, r.back(), notice)
}
