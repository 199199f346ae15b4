package console

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"
)

// Route is one of the console's addresses.
type Route struct {
	Method, Path string
	// Public routes answer without a sign-in.
	Public bool
	// streams is set where the body is content, not a form.
	streams bool
	handle  func(*console, echo.Context) error
}

// Routes lists every route, so that a test can try them all.
func Routes() []Route { return slices.Clone(routes) }

const (
	get  = http.MethodGet
	put  = http.MethodPut
	post = http.MethodPost
)

var routes = []Route{
	{Method: get, Path: "/static/:version/*", Public: true, handle: (*console).serveAsset},
	{Method: get, Path: "/setup", Public: true, handle: (*console).showSetup},
	{Method: post, Path: "/setup", Public: true, handle: (*console).completeSetup},
	{Method: get, Path: "/login", Public: true, handle: (*console).showSignIn},
	{Method: post, Path: "/login", Public: true, handle: (*console).signIn},
	{Method: post, Path: "/logout", handle: (*console).signOut},
	{Method: get, Path: "/account", handle: (*console).showAccount},
	{Method: post, Path: "/account/password", handle: (*console).changePassword},
	{Method: post, Path: "/account/sign-out", handle: (*console).endOtherSession},
	{Method: post, Path: "/account/keys", handle: (*console).createKey},
	{Method: get, Path: "/account/keys/revoke", handle: (*console).showRevokeKey},
	{Method: post, Path: "/account/keys/revoke", handle: (*console).revokeKey},

	{Method: get, Path: "/", handle: (*console).showBuckets},
	{Method: get, Path: "/new-bucket", handle: (*console).showNewBucket},
	{Method: post, Path: "/new-bucket", handle: (*console).createBucket},
	{Method: get, Path: "/buckets/:bucket/settings", handle: inBucket((*console).showSettings)},
	{Method: post, Path: "/buckets/:bucket/versioning", handle: inBucket((*console).setVersioning)},
	{Method: post, Path: "/buckets/:bucket/delete-bucket", handle: inBucket((*console).deleteBucket)},

	{Method: get, Path: "/buckets/:bucket/files", handle: inBucket((*console).showFiles)},
	{Method: get, Path: "/buckets/:bucket/new-folder", handle: inBucket((*console).showNewFolder)},
	{Method: post, Path: "/buckets/:bucket/new-folder", handle: inBucket((*console).createFolder)},
	{Method: get, Path: "/buckets/:bucket/upload", handle: inBucket((*console).showUpload)},
	{Method: post, Path: "/buckets/:bucket/upload", streams: true, handle: inBucket((*console).uploadForm)},
	{Method: put, Path: "/buckets/:bucket/upload", streams: true, handle: inBucket((*console).uploadFile)},
	{Method: post, Path: "/buckets/:bucket/upload/loss", handle: inBucket((*console).measureUploadLoss)},
	{Method: post, Path: "/buckets/:bucket/upload/start", handle: inBucket((*console).startParts)},
	{Method: put, Path: "/buckets/:bucket/upload/part", streams: true, handle: inBucket((*console).uploadPart)},
	{Method: post, Path: "/buckets/:bucket/upload/finish", handle: inBucket((*console).finishParts)},
	{Method: post, Path: "/buckets/:bucket/upload/abort", handle: inBucket((*console).abortUpload)},
	{Method: get, Path: "/buckets/:bucket/uploads", handle: inBucket((*console).showUnfinished)},
	{Method: post, Path: "/buckets/:bucket/compose", handle: inBucket((*console).compose)},
	{Method: get, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/copy", handle: inBucket((*console).copySelection)},
	{Method: post, Path: "/buckets/:bucket/move", handle: inBucket((*console).moveSelection)},
	{Method: post, Path: "/buckets/:bucket/delete", handle: inBucket((*console).deleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undo", handle: inBucket((*console).undoDelete)},

	{Method: get, Path: "/buckets/:bucket/deleted", handle: inBucket((*console).showDeleted)},
	{Method: post, Path: "/buckets/:bucket/undelete", handle: inBucket((*console).undeleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undelete-matching", handle: inBucket((*console).undeleteMatching)},

	{Method: get, Path: "/buckets/:bucket/object", handle: inBucket((*console).showObject)},
	{Method: get, Path: "/buckets/:bucket/download", handle: inBucket((*console).download)},
	{Method: get, Path: "/buckets/:bucket/content", handle: inBucket((*console).serveInline)},
	{Method: get, Path: "/buckets/:bucket/compare", handle: inBucket((*console).compareVersions)},
	{Method: get, Path: "/buckets/:bucket/metadata", handle: inBucket((*console).showMetadata)},
	{Method: post, Path: "/buckets/:bucket/metadata", handle: inBucket((*console).saveMetadata)},
	{Method: post, Path: "/buckets/:bucket/restore", handle: inBucket((*console).restoreVersion)},
	{Method: post, Path: "/buckets/:bucket/purge", handle: inBucket((*console).purgeVersion)},
}
