package console

import (
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/web"
)

// The functions in this file wrap the handlers in the table of routes. They load the bucket that a page is about,
// and refuse early, so that nobody fills in a form in vain. The store still checks permission on every call that
// the handler makes.

type bucketHandler func(*console, bucketRequest) error

// inBucket admits whoever may list the bucket.
func inBucket(handle bucketHandler) func(*console, echo.Context) error {
	return inBucketFor(access.ListBucket, handle)
}

// inBucketFor admits whoever may take the action, or could with a code.
func inBucketFor(action access.Action, handle bucketHandler) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		ctx, actor, name := c.Request().Context(), actorOf(c), c.Param("bucket")
		bucket, err := h.store.BucketFor(ctx, actor, action, name)
		if errors.Is(err, errs.CodeRequired) {
			// Only a code is missing. It is asked for last, because it works only once and the handler may have
			// other questions first. Whoever lacks only a code has full control, and so may load the bucket.
			bucket, err = h.store.BucketFor(ctx, actor, access.Manage, name)
		}
		if err != nil {
			return err
		}
		return handle(h, newBucketRequest(c, *bucket))
	}
}

// onVersion also admits someone whose only right is on the version that the request names.
func onVersion(handle bucketHandler) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		bucket, err := h.store.Bucket(c.Request().Context(), actorOf(c), c.Param("bucket"))
		if isDenied(err) {
			bucket, err = h.bucketOfVersion(c)
		}
		if err != nil {
			return err
		}
		return handle(h, newBucketRequest(c, *bucket))
	}
}

func (h *console) bucketOfVersion(c echo.Context) (*storage.BucketUsage, error) {
	ctx := c.Request().Context()
	ref := storage.Ref{Bucket: c.Param("bucket"), Key: c.FormValue("key"), VersionID: c.FormValue("version")}
	object, refused := h.store.Stat(ctx, actorOf(c), ref)
	if refused != nil {
		var err error
		if object, err = h.store.VersionACL(ctx, actorOf(c), ref); err != nil {
			return nil, refused
		}
	}
	return &storage.BucketUsage{Bucket: *object.Bucket}, nil
}

func newBucketRequest(c echo.Context, bucket storage.BucketUsage) bucketRequest {
	c.Set(shownBucketsKey, []storage.BucketUsage{bucket})
	return bucketRequest{Context: c, actor: actorOf(c), bucket: bucket, began: time.Now()}
}

func (r bucketRequest) may(action access.Action) bool {
	return storage.May(r.actor, action, &r.bucket.Bucket, nil)
}

func isDenied(err error) bool { return errors.Is(err, errs.AccessDenied) }

// requireOpenable refuses a whole selection if the viewer cannot open one of its files.
func (h *console) requireOpenable(r bucketRequest, selection storage.Selection) error {
	// Most viewers can open every file, which saves checking each one. A view of the past may include files that
	// are deleted now, and only those who can also write may open those.
	if r.may(access.GetObject) && (selection.AsOf.IsZero() || r.may(access.PutObject)) {
		return nil
	}
	return h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) error {
		_, err := h.find(r, item.Key, versionIn(selection, item))
		if isDenied(err) {
			return refusal{http.StatusForbidden, "nothing was done: you can see the name of “" + web.Spell(item.Key) + "”, but not open it"}
		}
		return err
	})
}

// adminOnly keeps others off an admin's page. Storage still checks what the page does.
func adminOnly(handle func(*console, echo.Context) error) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		if !access.Administers(actorOf(c)) {
			return accounts.ErrNotAdmin
		}
		return handle(h, c)
	}
}
