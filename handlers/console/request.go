package console

import (
	"context"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/handlers/proxy"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/typed"
	"cairn/web"
)

// bucketRequest is a request about a bucket, from someone who has some right in it.
type bucketRequest struct {
	echo.Context
	actor  access.Actor
	bucket storage.BucketUsage
	began  time.Time
}

// actorOf returns who is making the request. On a public route that is the anonymous actor.
func actorOf(c echo.Context) access.Actor {
	actor, _ := c.Get(actorKey).(access.Actor)
	actor.Address = c.RealIP()
	actor.Context = proxy.ContextOf(c.Request())
	return actor
}

func (r bucketRequest) ctx() context.Context { return r.Request().Context() }

// lastingCtx returns a context that is not cancelled when the browser disconnects, so that a change to many files
// runs to its end.
func (r bucketRequest) lastingCtx() context.Context { return context.WithoutCancel(r.ctx()) }

func (r bucketRequest) ref(key, versionID string) storage.Ref {
	return storage.Ref{Bucket: r.bucket.Name, Key: key, VersionID: versionID}
}

// readRef is ref for reading content. For someone who manages the bucket, it also finds a soft-deleted version.
func (r bucketRequest) readRef(key, versionID string) storage.Ref {
	ref := r.ref(key, versionID)
	ref.OrSoftDeleted = r.seesSoftDeleted()
	return ref
}

func (r bucketRequest) seesSoftDeleted() bool { return r.may(access.ListSoftDeleted) }

// keptFor returns the bucket's soft-delete period. If it is 0, what leaves a file's history is destroyed at once.
func (h *console) keptFor(r bucketRequest) time.Duration {
	return h.store.Protection().PeriodOf(&r.bucket.Bucket)
}

func (r bucketRequest) key() string { return r.FormValue("key") }

// folder is the folder that the request was made from.
func (r bucketRequest) folder() string { return typed.AsFolder(r.FormValue("prefix")) }

func (r bucketRequest) keepsVersions() bool { return r.bucket.Versioning == history.Enabled }

func (r bucketRequest) folderURL() string { return web.HomeURL(r.actor, &r.bucket.Bucket, r.folder()) }

func (r bucketRequest) objectURL() string { return web.ObjectURL(r.bucket.Name, r.key(), "") }

// back is the page that the request was made from.
func (r bucketRequest) back() string { return localAddress(r.FormValue("back"), r.folderURL()) }
