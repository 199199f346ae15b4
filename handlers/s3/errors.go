package s3

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"os"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
	"cairn/storage/typed"
)

var storeErrors = map[storage.Error]s3err.Code{
	storage.ErrAccessDenied:       s3err.AccessDenied,
	storage.ErrSecondary:          s3err.AccessDenied,
	storage.ErrReplicated:         s3err.InvalidRequest,
	storage.ErrSites:              s3err.InvalidRequest,
	storage.ErrUnconfirmed:        s3err.ServiceUnavailable,
	storage.ErrCodeRequired:       s3err.AccessDenied,
	storage.ErrQuotaExceeded:      s3err.QuotaExceeded,
	storage.ErrNoSuchBucket:       s3err.NoSuchBucket,
	storage.ErrNoSuchKey:          s3err.NoSuchKey,
	storage.ErrNoSuchVersion:      s3err.NoSuchVersion,
	storage.ErrNoSuchUpload:       s3err.NoSuchUpload,
	storage.ErrNoSuchJob:          s3err.NoSuchJob,
	storage.ErrNeedsVersioning:    s3err.InvalidBucketState,
	storage.ErrWouldDestroy:       s3err.InvalidBucketState,
	storage.ErrIsMarker:           s3err.MethodNotAllowed,
	storage.ErrBucketTaken:        s3err.BucketAlreadyExists,
	storage.ErrBucketOwned:        s3err.BucketAlreadyOwnedByYou,
	storage.ErrBucketNotEmpty:     s3err.BucketNotEmpty,
	storage.ErrInvalidBucketName:  s3err.InvalidBucketName,
	storage.ErrInvalidKey:         s3err.InvalidArgument,
	storage.ErrKeyTooLong:         s3err.KeyTooLongError,
	storage.ErrInvalidVersionID:   s3err.InvalidArgument,
	storage.ErrInvalidArgument:    s3err.InvalidArgument,
	storage.ErrInvalidRule:        s3err.InvalidRequest,
	storage.ErrRulesWithMFADelete: s3err.InvalidRequest,
	storage.ErrInvalidTag:         s3err.InvalidTag,
	storage.ErrInvalidWriteOffset: s3err.InvalidWriteOffset,
	storage.ErrInvalidRange:       s3err.InvalidRange,
	storage.ErrInvalidPart:        s3err.InvalidPart,
	storage.ErrInvalidPartOrder:   s3err.InvalidPartOrder,
	storage.ErrPartTooSmall:       s3err.EntityTooSmall,
	storage.ErrMetadataTooLarge:   s3err.MetadataTooLarge,
	storage.ErrTooLarge:           s3err.EntityTooLarge,
	storage.ErrIncompleteUpload:   s3err.IncompleteBody,
	storage.ErrInvalidChecksum:    s3err.InvalidRequest,
	storage.ErrRangeBeyondSource:  s3err.InvalidRequest,
	storage.ErrSizeMismatch:       s3err.InvalidRequest,
	storage.ErrBadDigest:          s3err.BadDigest,
	storage.ErrPreconditionFailed: s3err.PreconditionFailed,
	storage.ErrDiskFull:           s3err.InsufficientStorage,
	storage.ErrBlobsUnavailable:   s3err.ServiceUnavailable,
	storage.ErrUnavailable:        s3err.ServiceUnavailable,
	storage.ErrOutcomeUnknown:     s3err.ServiceUnavailable,
	storage.ErrDamaged:            s3err.InternalError,
}

// translate turns any error into what the client is told.
func translate(err error) *s3err.Error {
	if refusal, found := errors.AsType[*s3err.Error](err); found {
		return refusal
	}
	kind, _ := errors.AsType[storage.Error](err)
	code, known := storeErrors[kind]
	if _, mistyped := errors.AsType[typed.Error](err); mistyped || errors.Is(err, accounts.ErrNoSuchPerson) {
		code, known = s3err.InvalidArgument, true
	}
	switch {
	case kind == storage.ErrIncompleteUpload && errors.Is(err, os.ErrDeadlineExceeded):
		return s3err.RequestTimeout.New("The request's body stopped arriving.")
	case known:
		return code.New("%s%s.", strings.ToUpper(err.Error()[:1]), err.Error()[1:])
	case errors.Is(err, context.Canceled):
		return s3err.RequestTimeout.New("The client went away.")
	case postgres.IsUnavailable(err), errors.Is(err, accounts.ErrOutcomeUnknown): // That was a code being used up, and no change.
		return translate(storage.ErrUnavailable)
	}
	return s3err.InternalError.New("Something went wrong. The server's log has the cause, under this request's id.")
}

func (c *call) fail(err error) {
	refusal := translate(err)
	c.log(refusal.Code, err)
	if c.operation != nil && c.operation.json {
		c.failInJSON(refusal)
		return
	}
	marker, isMarker := errors.AsType[*storage.MarkerError](err)
	aboutSource := isMarker && (c.operation.copies || c.operation.subresource == "compose")
	switch {
	case aboutSource && errors.Is(err, storage.ErrIsMarker):
		refusal.Code = s3err.InvalidRequest
	case aboutSource:
	case isMarker:
		c.set("x-amz-delete-marker", "true")
		c.set("x-amz-version-id", marker.Marker.VersionID())
		if errors.Is(err, storage.ErrIsMarker) || c.operation.refusesMarker {
			refusal = translate(storage.ErrIsMarker)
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

// readable keeps an error parseable by clients that take only XML 1.0.
func readable(name string) string {
	if strings.ContainsFunc(name, outsideXML) {
		return ""
	}
	return name
}

// log leaves the query out, since it may hold a signature.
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
