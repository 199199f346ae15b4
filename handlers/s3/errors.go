package s3

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"os"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/postgres"
	"cairn/storage/typed"
)

var storeErrors = map[errs.Error]s3err.Code{
	errs.AccessDenied:        s3err.AccessDenied,
	errs.Secondary:           s3err.AccessDenied,
	errs.Replicated:          s3err.InvalidRequest,
	errs.Sites:               s3err.InvalidRequest,
	errs.Unconfirmed:         s3err.ServiceUnavailable,
	errs.CodeRequired:        s3err.AccessDenied,
	errs.SignInRequired:      s3err.AccessDenied,
	errs.QuotaExceeded:       s3err.QuotaExceeded,
	errs.NoSuchBucket:        s3err.NoSuchBucket,
	errs.NoSuchDeletedBucket: s3err.NoSuchBucket,
	errs.NoSuchKey:           s3err.NoSuchKey,
	errs.NoSuchVersion:       s3err.NoSuchVersion,
	errs.NoSuchUpload:        s3err.NoSuchUpload,
	errs.NoSuchJob:           s3err.NoSuchJob,
	errs.VersioningRequired:  s3err.InvalidBucketState,
	errs.NeedsVersioning:     s3err.InvalidBucketState,
	errs.WouldDestroy:        s3err.InvalidBucketState,
	errs.IsMarker:            s3err.MethodNotAllowed,
	errs.BucketTaken:         s3err.BucketAlreadyExists,
	errs.BucketOwned:         s3err.BucketAlreadyOwnedByYou,
	errs.BucketNotEmpty:      s3err.BucketNotEmpty,
	errs.InvalidBucketName:   s3err.InvalidBucketName,
	errs.InvalidKey:          s3err.InvalidArgument,
	errs.KeyTooLong:          s3err.KeyTooLongError,
	errs.InvalidVersionID:    s3err.InvalidArgument,
	errs.InvalidArgument:     s3err.InvalidArgument,
	errs.InvalidRule:         s3err.InvalidRequest,
	errs.RulesWithMFADelete:  s3err.InvalidRequest,
	errs.InvalidTag:          s3err.InvalidTag,
	errs.InvalidWriteOffset:  s3err.InvalidWriteOffset,
	errs.InvalidRange:        s3err.InvalidRange,
	errs.InvalidPart:         s3err.InvalidPart,
	errs.InvalidPartOrder:    s3err.InvalidPartOrder,
	errs.PartTooSmall:        s3err.EntityTooSmall,
	errs.MetadataTooLarge:    s3err.MetadataTooLarge,
	errs.TooLarge:            s3err.EntityTooLarge,
	errs.IncompleteUpload:    s3err.IncompleteBody,
	errs.InvalidChecksum:     s3err.InvalidRequest,
	errs.RangeBeyondSource:   s3err.InvalidRequest,
	errs.SizeMismatch:        s3err.InvalidRequest,
	errs.BadDigest:           s3err.BadDigest,
	errs.PreconditionFailed:  s3err.PreconditionFailed,
	errs.DiskFull:            s3err.InsufficientStorage,
	errs.BlobsUnavailable:    s3err.ServiceUnavailable,
	errs.Unavailable:         s3err.ServiceUnavailable,
	errs.OutcomeUnknown:      s3err.ServiceUnavailable,
	errs.Damaged:             s3err.InternalError,
}

// translate turns any error into what the client is told.
func translate(err error) *s3err.Error {
	if refusal, found := errors.AsType[*s3err.Error](err); found {
		return refusal
	}
	kind, _ := errors.AsType[errs.Error](err)
	code, known := storeErrors[kind]
	if _, mistyped := errors.AsType[typed.Error](err); mistyped || errors.Is(err, accounts.ErrNoSuchPerson) {
		code = s3err.InvalidArgument
		known = true
	}
	switch {
	case kind == errs.IncompleteUpload && errors.Is(err, os.ErrDeadlineExceeded):
		return s3err.RequestTimeout.New("The request's body stopped arriving.")
	case known:
		return code.New("%s%s.", strings.ToUpper(err.Error()[:1]), err.Error()[1:])
	case errors.Is(err, context.Canceled):
		return s3err.RequestTimeout.New("The client went away.")
	case postgres.IsUnavailable(err), errors.Is(err, accounts.ErrOutcomeUnknown):
		// The unknown outcome here is that of using up an MFA code. The request itself has changed nothing.
		return translate(errs.Unavailable)
	}
	return s3err.InternalError.New("Something went wrong. The server's log has the cause, under this request's id.")
}

// fail answers a request with an error.
func (c *call) fail(err error) {
	refusal := translate(err)
	c.log(refusal.Code, err)
	if c.operation != nil && c.operation.json {
		c.failInJSON(refusal)
		return
	}
	marker, isMarker := errors.AsType[*errs.MarkerError](err)
	aboutSource := isMarker && (c.operation.copies || c.operation.subresource == "compose")
	switch {
	case aboutSource && errors.Is(err, errs.IsMarker):
		refusal.Code = s3err.InvalidRequest
	case aboutSource:
	case isMarker:
		c.set("x-amz-delete-marker", "true")
		c.set("x-amz-version-id", marker.Marker.VersionID())
		if errors.Is(err, errs.IsMarker) || c.operation.refusesMarker {
			refusal = translate(errs.IsMarker)
			c.set("Last-Modified", marker.Marker.Seq.Time().Format(http.TimeFormat))
			c.set("Allow", http.MethodDelete)
		}
	case refusal.Code == s3err.NoSuchKey:
		c.set("x-amz-delete-marker", "false")
	}
	x := newBareDocument("Error")
	x.text("Code", refusal.Code.Name)
	x.text("Message", refusal.Message)
	for _, detail := range refusal.Details {
		x.text(detail.Name, detail.Value)
	}
	x.optional("BucketName", readable(c.bucket))
	x.optional("Key", readable(c.key))
	x.text("RequestId", c.observed.ID)
	c.send(refusal.Code.Status, x)
}

// readable returns a name, or "" if it has a character that XML 1.0 lacks. That keeps a reply parseable by strict
// clients.
func readable(name string) string {
	if strings.ContainsFunc(name, outsideXML) {
		return ""
	}
	return name
}

// log records a failed request. It leaves the query out, since that may hold a signature.
func (c *call) log(code s3err.Code, err error) {
	level := slog.LevelDebug
	if code == s3err.InternalError {
		level = slog.LevelError
	} else if code.Status == http.StatusForbidden {
		level = slog.LevelInfo
	}
	c.logger.Log(c.ctx(), level, "S3 request failed", "method", c.r.Method, "path", c.r.URL.Path,
		"address", c.actor.Address, "user", c.actor.Name, "code", code.Name, "error", err)
}
