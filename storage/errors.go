package storage

import (
	"context"
	"errors"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/postgres"
)

// Error is a failure that the caller can act on. When errors.As finds one in an
// error, that error's whole text is fit to show. Any other error is a fault.
type Error string

func (e Error) Error() string { return string(e) }

// The ways in which a request is refused.
const (
	ErrAccessDenied       Error = "access is denied"
	ErrCodeRequired       Error = Error(access.NeedsCode)
	ErrQuotaExceeded      Error = "the bucket's quota is used up"
	ErrNoSuchShare        Error = "the link has expired or was revoked, or its file is no longer shared"
	ErrNoSuchJob          Error = "the job does not exist; a plan that was never started is kept for a day"
	ErrNoSuchBucket       Error = "the bucket does not exist"
	ErrNoSuchKey          Error = "the key does not exist"
	ErrNoSuchVersion      Error = "the version does not exist"
	ErrIsMarker           Error = "the version is a delete marker, which has no content"
	ErrBucketTaken        Error = "someone else has a bucket with that name"
	ErrBucketOwned        Error = "you already have a bucket with that name"
	ErrBucketNotEmpty     Error = "the bucket still holds versions or delete markers"
	ErrInvalidBucketName  Error = "the bucket name is not valid"
	ErrInvalidKey         Error = "the key is not valid"
	ErrKeyTooLong         Error = "the key is longer than 1,024 bytes"
	ErrInvalidVersionID   Error = "the version id is not valid"
	ErrInvalidArgument    Error = "the request is not valid"
	ErrMetadataTooLarge   Error = "the metadata is too large"
	ErrTooLarge           Error = "the object is too large"
	ErrIncompleteUpload   Error = "the upload was cut off, and nothing was stored"
	ErrBadDigest          Error = "the content does not match the checksum that came with it"
	ErrInvalidRule        Error = "the rule is not valid"
	ErrRulesWithMFADelete Error = "a bucket cannot have both expiry rules and MFA Delete, since a rule destroys without a code"
	ErrInvalidTag         Error = "a tag is not valid"
	ErrInvalidRange       Error = "the range lies outside the object"
	ErrInvalidWriteOffset Error = "the offset of an append must be the size of the object"
	ErrNoSuchUpload       Error = "the upload does not exist; it may have been completed or aborted"
	ErrInvalidPart        Error = "a part is missing or differs from the one uploaded"
	ErrInvalidPartOrder   Error = "the parts must be listed in ascending order"
	ErrPartTooSmall       Error = "every part but the last must be at least 5 MiB"
	ErrPreconditionFailed Error = "the object is not as the request's condition expects"
)

// The ways in which the store itself fails.
const (
	ErrDiskFull         Error = "the server's disk is full, and nothing was stored"
	ErrUnavailable      Error = "the database is not available; try again shortly"
	ErrBlobsUnavailable Error = "the store that keeps the bytes is not available"
	ErrOutcomeUnknown   Error = "the database was lost while saving; the change was made in full or not at all"
	ErrDamaged          Error = "the stored data is damaged; an admin can find out more under Admin > Integrity, or with `cairn check`"
)

// MarkerError reports a read that found a delete marker. It is ErrNoSuchKey
// when the marker is the latest, and ErrIsMarker when it was asked for by id.
type MarkerError struct {
	Marker history.Entry
	kind   Error
}

func (e *MarkerError) Error() string { return e.kind.Error() }
func (e *MarkerError) Unwrap() error { return e.kind }

// explained shows only its kind, and keeps the cause for errors.Is and errors.As.
type explained struct {
	kind  Error
	cause error
	// detail, unless it is empty, is shown after the kind.
	detail string
}

func (e explained) Error() string {
	if e.detail == "" {
		return e.kind.Error()
	}
	return e.kind.Error() + ": " + e.detail
}

func (e explained) Unwrap() []error { return []error{e.kind, e.cause} }

func invalid(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrInvalidArgument, fmt.Sprintf(format, args...))
}

// explain turns a failure of the database or the disk into an Error, and logs
// the cause that this hides.
func (s *Store) explain(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	var kind Error
	var detail string
	switch {
	case errors.As(err, &kind):
		return err
	case errors.Is(err, keymap.ErrSecondary):
		return ErrSecondary
	case errors.Is(err, pg.ErrOutcomeUnknown):
		kind = ErrOutcomeUnknown
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, blob.ErrUnavailable):
		kind, detail = ErrBlobsUnavailable, describeOutage(err)
	case postgres.IsDiskFull(err):
		kind = ErrDiskFull
		s.reserve.noteRefusal()
	case errors.Is(err, blob.ErrDamaged):
		kind = ErrDamaged
	case postgres.IsUnavailable(err), errors.Is(err, keymap.ErrBlobGone):
		kind = ErrUnavailable
	default:
		return err
	}
	s.log.ErrorContext(ctx, kind.Error(), "cause", err)
	return explained{kind: kind, cause: err, detail: detail}
}
