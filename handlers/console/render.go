package console

import (
	"bytes"
	"cmp"
	"errors"
	"net/url"
	"slices"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/web"
)

const pageSize = 300

// render builds the whole page first, so that a failure can still become an error page.
func (h *console) render(c echo.Context, status int, page templ.Component) error {
	ctx := c.Request().Context()
	if signedIn(c).SessionID != "" {
		frame, err := h.frame(c)
		if err != nil {
			return err
		}
		ctx = web.WithFrame(ctx, frame)
	}
	var html bytes.Buffer
	if err := page.Render(ctx, &html); err != nil {
		return err
	}
	if signedIn(c).SessionID != "" && answersBrowserForm(c) {
		return h.sendKept(c, accounts.KeptPage{Status: status, HTML: html.String()})
	}
	return c.HTMLBlob(status, html.Bytes())
}

const (
	bucketsInRail = 20
	jobsNoticed   = 3
)

// frame gathers what surrounds a signed-in user's page.
func (h *console) frame(c echo.Context) (frame web.Frame, err error) {
	frame = web.Frame{User: signedIn(c).User, Here: &url.URL{Path: c.Request().URL.Path}}
	if c.Request().Method != post {
		frame.Here.RawQuery = c.Request().Form.Encode()
	}
	buckets, err := h.store.Buckets(c.Request().Context(), actorOf(c), storage.BucketQuery{Limit: bucketsInRail})
	if err != nil {
		return frame, err
	}
	frame.Actor = actorOf(c)
	frame.Protection = h.store.Protection()
	frame.Buckets, frame.MoreBuckets = buckets.Items, buckets.Next != ""
	if frame.Owners, err = h.ownerNames(c, buckets.Items); err != nil {
		return frame, err
	}
	if frame.Jobs, err = h.unfinishedJobs(c); err != nil {
		return frame, err
	}
	if frame.HasUploads, err = h.hasUnfinishedUploads(c); err != nil {
		return frame, err
	}
	if frame.Held, err = h.countHeldRemovals(c); err != nil {
		return frame, err
	}
	frame.Notices, err = h.takeNotices(c)
	return frame, err
}

// shownBucketsKey is where a handler leaves, in the request's context, the buckets that its page shows. The frame
// looks up their owners and held removals.
const shownBucketsKey = "shown-buckets"

// ownerNames names the other users who own the buckets in the rail and on the page.
func (h *console) ownerNames(c echo.Context, inRail []storage.BucketUsage) (map[string]string, error) {
	shown, _ := c.Get(shownBucketsKey).([]storage.BucketUsage)
	names := map[string]string{}
	for _, bucket := range slices.Concat(inRail, shown) {
		if bucket.Owner == signedIn(c).User.ID || names[bucket.Owner] != "" {
			continue
		}
		owner, err := h.accounts.UserByID(c.Request().Context(), bucket.Owner)
		if err != nil && !errors.Is(err, accounts.ErrNoSuchUser) {
			return nil, err
		}
		names[bucket.Owner] = cmp.Or(owner.Name, "a removed user")
	}
	return names, nil
}

// unfinishedJobs returns the running and paused jobs, which every page of a bucket shows as notices.
func (h *console) unfinishedJobs(c echo.Context) ([]recovery.Job, error) {
	if c.Param("bucket") == "" {
		return nil, nil
	}
	jobs, err := h.store.Jobs.Unfinished(c.Request().Context(), actorOf(c), c.Param("bucket"), jobsNoticed)
	if isDenied(err) || errors.Is(err, errs.NoSuchBucket) {
		return nil, nil
	}
	return jobs, err
}

// countHeldRemovals counts the held removals in each bucket on the page. Only a bucket that has had a failover can have
// any, so the others are not queried.
func (h *console) countHeldRemovals(c echo.Context) (counts map[string]int64, err error) {
	shown, _ := c.Get(shownBucketsKey).([]storage.BucketUsage)
	counts = map[string]int64{}
	for _, bucket := range shown {
		if bucket.Replication != nil && bucket.Replication.Term.Epoch() > 1 && storage.May(actorOf(c), access.Configure, &bucket.Bucket, nil) {
			if counts[bucket.Name], err = h.store.CountHeldRemovals(c.Request().Context(), actorOf(c), bucket.Name); err != nil {
				return nil, err
			}
		}
	}
	return counts, nil
}
