// Package errs lists the failures that storage reports to its callers.
package errs

import (
	"fmt"

	"cairn/storage/access"
	"cairn/storage/history"
)

// Error is a failure that the caller can act on. If errors.As finds one in an error,
// the whole text of that error is fit to show to a user. Any other error is a fault in Cairn.
type Error string

func (e Error) Error() string { return string(e) }

// The ways in which a request is refused.
const (
	AccessDenied        Error = "access is denied"
	CodeRequired        Error = Error(access.NeedsCode)
	SignInRequired      Error = Error(access.NeedsSignIn)
	QuotaExceeded       Error = "the bucket's quota is used up"
	NoSuchShare         Error = "the link has expired or was revoked, or its file is no longer shared"
	SharePassword       Error = "the link needs its password"
	NoSuchJob           Error = "the job does not exist; a plan that was never started is kept for a day"
	NoSuchBucket        Error = "the bucket does not exist"
	NoSuchDeletedBucket Error = "there is no such deleted bucket; it may have been restored or erased"
	NoSuchKey           Error = "the key does not exist"
	NoSuchVersion       Error = "the version does not exist"
	IsMarker            Error = "the version is a delete marker, which has no content"
	BucketTaken         Error = "someone else has a bucket with that name"
	BucketOwned         Error = "you already have a bucket with that name"
	BucketNotEmpty      Error = "the bucket still holds versions or delete markers"
	InvalidBucketName   Error = "the bucket name is not valid"
	InvalidKey          Error = "the key is not valid"
	KeyTooLong          Error = "the key is longer than 1,024 bytes"
	InvalidVersionID    Error = "the version id is not valid"
	InvalidArgument     Error = "the request is not valid"
	MetadataTooLarge    Error = "the metadata is too large"
	TooLarge            Error = "the object is too large"
	IncompleteUpload    Error = "the upload was cut off, and nothing was stored"
	BadDigest           Error = "the content does not match the checksum that came with it"
	InvalidRule         Error = "the rule is not valid"
	RulesWithMFADelete  Error = "a bucket cannot have both expiry rules and MFA Delete, since a rule destroys without a code"
	InvalidTag          Error = "a tag is not valid"
	InvalidRange        Error = "the range lies outside the object"
	InvalidWriteOffset  Error = "the offset of an append must be the size of the object"
	NoSuchUpload        Error = "the upload does not exist; it may have been completed or aborted"
	InvalidPart         Error = "a part is missing or differs from the one uploaded"
	InvalidPartOrder    Error = "the parts must be listed in ascending order"
	PartTooSmall        Error = "every part but the last must be at least 5 MiB"
	PreconditionFailed  Error = "the object is not as the request's condition expects"
)

// The refusals that S3 reports as InvalidRequest.
const (
	InvalidChecksum   Error = "the checksum is not valid"
	RangeBeyondSource Error = "the range begins after the end of the source"
	SizeMismatch      Error = "the object does not have the size that the request expects"
)

// The refusals that keep content from being destroyed by mistake.
const (
	// WouldDestroy refuses to destroy content without having been told that it may.
	WouldDestroy Error = "versioning is not enabled, so this would destroy content"
	// NeedsVersioning refuses a recovery that could destroy what it replaces.
	NeedsVersioning Error = "this needs versioning enabled, so that it destroys nothing; enable it in the bucket's settings"
	// VersioningRequired refuses to suspend versioning.
	VersioningRequired Error = "this site requires versioning, so it cannot be suspended"
)

// The refusals about bursts and the webhook.
const (
	NoSuchBurst    Error = "the burst does not exist"
	InvalidWebhook Error = "a webhook's address starts with https:// or http://, and names a host"
	NoWebhook      Error = "no webhook is set"
)

// The errors of replication.
const (
	Secondary   Error = "this site holds a read-only copy of the bucket"
	Replicated  Error = "the bucket is linked with other sites"
	Sites       Error = "replication has met a problem"
	Unconfirmed Error = "the change is stored here, but no synchronous secondary confirmed it in time; it will still be sent"
)

// The ways in which the store itself fails.
const (
	DiskFull          Error = "the server's disk is full, and nothing was stored"
	Unavailable       Error = "the database is not available; try again shortly"
	BlobsUnavailable  Error = "the store that keeps the bytes is not available"
	OutcomeUnknown    Error = "the database was lost while saving; the change was made in full or not at all"
	CollectionDelayed Error = "removed bytes stay in the blob store for ten more minutes, since a Cairn process with transfers under way does not respond"
	Damaged           Error = "the stored data is damaged; an admin can find out more under Admin > Integrity, or with `cairn check`"
)

// MarkerError reports a read that found a delete marker. It is NoSuchKey
// when the marker is the latest, and IsMarker when it was asked for by id.
type MarkerError struct {
	Marker history.Entry
	Kind   Error
}

func (e *MarkerError) Error() string { return e.Kind.Error() }

// Unwrap returns the kind.
func (e *MarkerError) Unwrap() error { return e.Kind }

// SoftDeletedOverQuota refuses new content in a bucket whose soft-deleted bytes alone exceed its quota. It is
// QuotaExceeded.
type SoftDeletedOverQuota struct{ Bucket string }

func (e *SoftDeletedOverQuota) Error() string {
	return QuotaExceeded.Error() + ": its deleted content alone is larger, and is protected from early erasure; " +
		"the owner can erase some of that in the console, or the quota can be raised"
}

// Unwrap returns QuotaExceeded.
func (e *SoftDeletedOverQuota) Unwrap() error { return QuotaExceeded }

// Explained is an error whose text hides its cause. errors.Is and errors.As still find the cause.
type Explained struct {
	Kind  Error
	Cause error
	// Detail, unless it is empty, is shown after the kind.
	Detail string
}

func (e Explained) Error() string {
	if e.Detail == "" {
		return e.Kind.Error()
	}
	return e.Kind.Error() + ": " + e.Detail
}

// Unwrap returns the kind and the cause.
func (e Explained) Unwrap() []error { return []error{e.Kind, e.Cause} }

// Invalid returns InvalidArgument with a sentence that says what is wrong.
func Invalid(format string, args ...any) error {
	return fmt.Errorf("%w: %s", InvalidArgument, fmt.Sprintf(format, args...))
}

// AtSecondary returns Secondary with the name of the site at which changes can be made.
func AtSecondary(primary string) error {
	return fmt.Errorf("%w; make changes at its primary, %s", Secondary, primary)
}
