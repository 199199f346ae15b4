package console

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"cairn/storage/access"
)

// Route is one of the console's addresses.
type Route struct {
	Method, Path string
	// Public routes answer without a sign-in.
	Public bool
	// orAnonymous routes also serve what is public to someone who is not signed in.
	orAnonymous bool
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
	{Method: get, Path: "/login/code", Public: true, handle: (*console).showSignInCode},
	{Method: post, Path: "/login/code", Public: true, handle: (*console).signInWithCode},
	{Method: get, Path: "/login/oidc", Public: true, handle: (*console).beginOpenID},
	{Method: get, Path: callbackPath, Public: true, handle: (*console).finishOpenID},
	{Method: post, Path: "/logout", handle: (*console).signOut},
	{Method: get, Path: "/account", handle: (*console).showAccount},
	{Method: post, Path: "/account/password", handle: (*console).changePassword},
	{Method: post, Path: "/account/sign-ins/end", handle: (*console).endOtherSession},
	{Method: post, Path: "/account/keys", handle: (*console).createKey},
	{Method: get, Path: "/account/keys/revoke", handle: (*console).showRevokeKey},
	{Method: post, Path: "/account/keys/revoke", handle: (*console).revokeKey},
	{Method: post, Path: "/account/keys/disable", handle: (*console).setKeyDisabled},
	{Method: get, Path: "/account/second-factor", handle: (*console).showEnrolment},
	{Method: post, Path: "/account/second-factor", handle: (*console).enrolSecondFactor},
	{Method: post, Path: "/account/second-factor/remove", handle: (*console).removeSecondFactor},

	{Method: get, Path: "/metrics", Public: true, handle: (*console).serveMetrics}, // It asks for a token or a sign-in itself.
	{Method: get, Path: "/admin", handle: adminOnly((*console).showAdmin)},
	{Method: get, Path: "/admin/overview", handle: adminOnly((*console).showOverview)},
	{Method: get, Path: "/admin/overview/passes", handle: adminOnly((*console).showPasses)},
	{Method: post, Path: "/admin/overview/protection", handle: adminOnly((*console).setErasureProtection)},
	{Method: post, Path: "/admin/workers", handle: adminOnly((*console).orderWorker)},
	{Method: get, Path: "/admin/integrity", handle: adminOnly((*console).showIntegrity)},
	{Method: get, Path: "/admin/reaper", handle: adminOnly((*console).showReaper)},
	{Method: get, Path: "/admin/reaper/preview", handle: adminOnly((*console).previewReaping)},

	{Method: get, Path: "/admin/sites", handle: adminOnly((*console).showSites)},
	{Method: get, Path: "/admin/sites/new", handle: adminOnly((*console).showNewLink)},
	{Method: post, Path: "/admin/sites/new", handle: adminOnly((*console).addLink)},
	{Method: get, Path: "/admin/sites/order", handle: adminOnly((*console).askAboutSites)},
	{Method: post, Path: "/admin/sites/order", handle: adminOnly((*console).orderSites)},
	{Method: get, Path: "/buckets/:bucket/held-removals", handle: inBucketFor(access.Manage, (*console).showHeldRemovals)},
	{Method: post, Path: "/buckets/:bucket/held-removals", handle: inBucketFor(access.Configure, (*console).decideHeldRemovals)},

	{Method: get, Path: "/admin/users", handle: adminOnly((*console).showUsers)},
	{Method: get, Path: "/admin/users/new", handle: adminOnly((*console).showNewUser)},
	{Method: post, Path: "/admin/users/new", handle: adminOnly((*console).addUser)},
	{Method: get, Path: "/admin/users/:id", handle: adminOnly((*console).showUser)},
	{Method: post, Path: "/admin/users/:id", handle: adminOnly((*console).editUser)},
	{Method: post, Path: "/admin/users/:id/password", handle: adminOnly((*console).resetPassword)},
	{Method: post, Path: "/admin/users/:id/second-factor", handle: adminOnly((*console).resetSecondFactor)},
	{Method: post, Path: "/admin/users/:id/link", handle: adminOnly((*console).linkIdentity)},
	{Method: post, Path: "/admin/users/:id/unlink", handle: adminOnly((*console).unlinkIdentities)},
	{Method: post, Path: "/admin/users/:id/remove", handle: adminOnly((*console).removeUser)},
	{Method: get, Path: "/admin/groups", handle: adminOnly((*console).showGroups)},
	{Method: post, Path: "/admin/groups", handle: adminOnly((*console).addGroup)},
	{Method: get, Path: "/admin/groups/:id", handle: adminOnly((*console).showGroup)},
	{Method: post, Path: "/admin/groups/:id", handle: adminOnly((*console).renameGroup)},
	{Method: post, Path: "/admin/groups/:id/members", handle: adminOnly((*console).setMember)},
	{Method: post, Path: "/admin/groups/:id/remove", handle: adminOnly((*console).removeGroup)},

	{Method: get, Path: "/", handle: (*console).showBuckets},
	{Method: get, Path: "/new-bucket", handle: (*console).showNewBucket},
	{Method: post, Path: "/new-bucket", handle: (*console).createBucket},
	{Method: get, Path: "/buckets/:bucket/settings", handle: inBucketFor(access.Manage, (*console).showSettings)},
	{Method: post, Path: "/buckets/:bucket/versioning", handle: inBucketFor(access.PutBucketVersioning, (*console).setVersioning)},
	{Method: post, Path: "/buckets/:bucket/delete-bucket", handle: inBucketFor(access.DeleteBucket, (*console).deleteBucket)},
	{Method: get, Path: "/buckets/:bucket/soft-delete", handle: inBucketFor(access.SetSoftDelete, (*console).showPeriod)},
	{Method: post, Path: "/buckets/:bucket/soft-delete", handle: inBucketFor(access.SetSoftDelete, (*console).setPeriod)},
	{Method: get, Path: "/buckets/:bucket/erase", handle: inBucketFor(access.ListSoftDeleted, (*console).showErase)},
	{Method: post, Path: "/buckets/:bucket/erase", handle: inBucketFor(access.ListSoftDeleted, (*console).erase)},

	{Method: get, Path: "/deleted-buckets", handle: (*console).showDeletedBuckets},
	{Method: get, Path: "/deleted-buckets/:id", handle: inDeletedBucket((*console).showRestore)},
	{Method: post, Path: "/deleted-buckets/:id", handle: inDeletedBucket((*console).restoreBucket)},
	{Method: get, Path: "/deleted-buckets/:id/activity", handle: inDeletedBucket((*console).showDeletedActivity)},
	{Method: get, Path: "/deleted-buckets/:id/activity.csv", handle: inDeletedBucket((*console).exportDeletedActivity)},
	{Method: get, Path: "/deleted-buckets/:id/erase", handle: inDeletedBucket((*console).showEraseBucket)},
	{Method: post, Path: "/deleted-buckets/:id/erase", handle: inDeletedBucket((*console).eraseBucket)},

	{Method: get, Path: "/buckets/:bucket/files", handle: inBucket((*console).showFiles)},
	{Method: get, Path: "/buckets/:bucket/new-folder", handle: inBucketFor(access.PutObject, (*console).showNewFolder)},
	{Method: post, Path: "/buckets/:bucket/new-folder", handle: inBucketFor(access.PutObject, (*console).createFolder)},
	{Method: get, Path: "/buckets/:bucket/upload", handle: inBucketFor(access.PutObject, (*console).showUpload)},
	{Method: post, Path: "/buckets/:bucket/upload", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadForm)},
	{Method: put, Path: "/buckets/:bucket/upload", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadFile)},
	{Method: post, Path: "/buckets/:bucket/upload/loss", handle: inBucketFor(access.PutObject, (*console).measureUploadLoss)},
	{Method: post, Path: "/buckets/:bucket/upload/start", handle: inBucketFor(access.PutObject, (*console).startParts)},
	{Method: put, Path: "/buckets/:bucket/upload/part", streams: true, handle: inBucketFor(access.PutObject, (*console).uploadPart)},
	{Method: post, Path: "/buckets/:bucket/upload/finish", handle: inBucketFor(access.PutObject, (*console).finishParts)},
	{Method: post, Path: "/buckets/:bucket/upload/abort", handle: inBucketFor(access.AbortMultipartUpload, (*console).abortUpload)},
	{Method: get, Path: "/buckets/:bucket/uploads", handle: inBucketFor(access.PutObject, (*console).showUnfinished)},
	{Method: post, Path: "/buckets/:bucket/compose", handle: inBucketFor(access.PutObject, (*console).compose)},
	{Method: get, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/zip", handle: inBucket((*console).downloadZip)},
	{Method: post, Path: "/buckets/:bucket/copy", handle: inBucket((*console).copySelection)},
	{Method: post, Path: "/buckets/:bucket/move", handle: inBucketFor(access.DeleteObject, (*console).moveSelection)},
	{Method: post, Path: "/buckets/:bucket/delete", handle: inBucketFor(access.DeleteObject, (*console).deleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undo", handle: inBucket((*console).undoJob)},

	{Method: get, Path: "/buckets/:bucket/activity", handle: inBucketFor(access.Manage, (*console).showActivity)},
	{Method: get, Path: "/buckets/:bucket/activity.csv", handle: inBucketFor(access.Manage, (*console).exportActivity)},
	{Method: post, Path: "/buckets/:bucket/dismiss-burst", handle: inBucketFor(access.Configure, (*console).dismissBurst)},
	{Method: post, Path: "/buckets/:bucket/disable-key", handle: inBucketFor(access.Manage, (*console).disableBurstKey)},
	{Method: get, Path: "/buckets/:bucket/usage", handle: inBucketFor(access.Manage, (*console).showUsage)},
	{Method: post, Path: "/buckets/:bucket/usage", handle: inBucketFor(access.Configure, (*console).setQuota)},
	{Method: get, Path: "/account/activity", handle: (*console).showOwnActivity},
	{Method: get, Path: "/account/activity.csv", handle: (*console).exportOwnActivity},
	{Method: get, Path: "/admin/activity", handle: adminOnly((*console).showAccountActivity)},
	{Method: get, Path: "/admin/activity.csv", handle: adminOnly((*console).exportAccountActivity)},
	{Method: get, Path: "/admin/usage", handle: adminOnly((*console).showAllUsage)},
	{Method: get, Path: "/admin/usage/bucket", handle: adminOnly((*console).showAnyUsage)},
	{Method: post, Path: "/admin/usage/bucket", handle: adminOnly((*console).setAnyQuota)},
	{Method: get, Path: "/admin/webhook", handle: adminOnly((*console).showWebhook)},
	{Method: post, Path: "/admin/webhook", handle: adminOnly((*console).setWebhook)},
	{Method: post, Path: "/admin/webhook/test", handle: adminOnly((*console).tryWebhook)},
	{Method: post, Path: "/admin/webhook/remove", handle: adminOnly((*console).removeWebhook)},

	{Method: get, Path: "/buckets/:bucket/cleanup", handle: inBucketFor(access.Manage, (*console).showCleanup)},
	{Method: post, Path: "/buckets/:bucket/reaping", handle: inBucketFor(access.Configure, (*console).setReaping)},
	{Method: get, Path: "/buckets/:bucket/markers", handle: inBucketFor(access.Manage, (*console).showMarkers)},
	{Method: get, Path: "/buckets/:bucket/rule", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).showRule)},
	{Method: post, Path: "/buckets/:bucket/rule", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).saveRule)},
	{Method: post, Path: "/buckets/:bucket/rule/pause", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).pauseRule)},
	{Method: post, Path: "/buckets/:bucket/rule/remove", handle: inBucketFor(access.PutLifecycleConfiguration, (*console).removeRule)},

	{Method: get, Path: "/buckets/:bucket/deleted", handle: inBucket((*console).showDeleted)},
	{Method: post, Path: "/buckets/:bucket/undelete", handle: inBucketFor(access.Undelete, (*console).undeleteSelection)},
	{Method: post, Path: "/buckets/:bucket/undelete-matching", handle: inBucketFor(access.Undelete, (*console).undeleteMatching)},
	{Method: get, Path: "/buckets/:bucket/past", handle: inBucket((*console).showPast)},
	{Method: get, Path: "/buckets/:bucket/recovery", handle: inBucketFor(access.PutObject, (*console).showRecovery)},
	{Method: post, Path: "/buckets/:bucket/recovery", handle: inBucketFor(access.PutObject, (*console).previewRecovery)},
	{Method: post, Path: "/buckets/:bucket/empty", handle: inBucketFor(access.DeleteObjectVersion, (*console).previewEmptying)},
	{Method: get, Path: "/buckets/:bucket/job", handle: onJob((*console).showJob)},
	{Method: get, Path: "/buckets/:bucket/job.csv", handle: onJob((*console).exportJob)},
	{Method: post, Path: "/buckets/:bucket/job/start", handle: onJob((*console).startJob)},
	{Method: post, Path: "/buckets/:bucket/job/pause", handle: onJob((*console).pauseJob)},
	{Method: post, Path: "/buckets/:bucket/job/cancel", handle: onJob((*console).cancelJob)},
	{Method: post, Path: "/buckets/:bucket/job/undo", handle: onJob((*console).previewUndo)},
	{Method: post, Path: "/buckets/:bucket/job/replan", handle: onJob((*console).replanJob)},

	{Method: get, Path: "/buckets/:bucket/object", orAnonymous: true, handle: onVersion((*console).showObject)},
	{Method: get, Path: "/buckets/:bucket/download", orAnonymous: true, handle: onVersion((*console).download)},
	{Method: get, Path: "/buckets/:bucket/content", orAnonymous: true, handle: onVersion((*console).serveInline)},
	{Method: get, Path: "/buckets/:bucket/compare", handle: inBucket((*console).compareVersions)},
	{Method: get, Path: "/buckets/:bucket/metadata", handle: inBucketFor(access.PutObject, (*console).showMetadata)},
	{Method: post, Path: "/buckets/:bucket/metadata", handle: inBucketFor(access.PutObject, (*console).saveMetadata)},
	{Method: post, Path: "/buckets/:bucket/restore", handle: inBucketFor(access.PutObject, (*console).restoreVersion)},
	{Method: post, Path: "/buckets/:bucket/purge", handle: inBucketFor(access.DeleteObjectVersion, (*console).purgeVersion)},
	{Method: post, Path: "/buckets/:bucket/bring-back", handle: inBucketFor(access.RecoverSoftDeleted, (*console).bringBack)},

	{Method: post, Path: "/buckets/:bucket/mfa-delete", handle: inBucketFor(access.PutBucketVersioning, (*console).setMFADelete)},
	{Method: get, Path: "/buckets/:bucket/access", handle: inBucketFor(access.GetBucketACL, (*console).showBucketAccess)},
	{Method: post, Path: "/buckets/:bucket/access", handle: inBucketFor(access.PutBucketACL, (*console).changeBucketAccess)},
	{Method: get, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).showVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/version-access", handle: onVersion((*console).changeVersionAccess)},
	{Method: post, Path: "/buckets/:bucket/share", handle: onVersion((*console).createShare)},
	{Method: post, Path: "/buckets/:bucket/share/revoke", handle: onVersion((*console).revokeShare)},
	{Method: get, Path: sharePath, Public: true, handle: (*console).openShare},
}
