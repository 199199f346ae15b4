package console

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/postgres"
	"cairn/storage/typed"
	"cairn/web"
)

// showError is the one place where a handler's error becomes a reply.
func (h *console) showError(err error, c echo.Context) {
	status, message := explain(err)
	if status >= http.StatusInternalServerError && c.Request().Context().Err() == nil {
		h.log(c).Error("request failed", "error", err)
	}
	if c.Response().Committed {
		// Break the connection, or the client would take half a download for all of it.
		panic(http.ErrAbortHandler)
	}
	resetHeaders(c.Response().Header())
	switch {
	case wantsJSON(c):
		err = c.JSON(status, map[string]string{"message": message})
	case errors.Is(err, accounts.ErrNoSession):
		err = h.askToSignIn(c)
	default:
		err = h.renderFailure(c, err, status, message)
	}
	if err != nil && !c.Response().Committed {
		// With nothing written, net/http would answer 200.
		_ = c.String(status, message)
	}
}

func wantsJSON(c echo.Context) bool {
	return strings.HasPrefix(c.Request().Header.Get(echo.HeaderAccept), echo.MIMEApplicationJSON)
}

func (h *console) renderFailure(c echo.Context, cause error, status int, message string) error {
	failure := web.Failure{Title: failureTitles[status], Message: message}
	switch {
	case errors.Is(cause, errs.Unconfirmed):
		failure.Title = "No other site has confirmed this"
	case errors.Is(cause, errs.BlobsUnavailable):
		failure.Title = "Cairn cannot reach its blob store"
	case failure.Title == "":
		failure.Title = "That did not work"
	}
	if status >= http.StatusInternalServerError {
		failure.RequestID = requestID(c)
		c.Set(signInKey, nil) // the frame needs the database, which may be the trouble
	}
	return h.render(c, status, web.ErrorPage(failure))
}

var failureTitles = map[int]string{
	http.StatusForbidden:           "Not allowed",
	http.StatusNotFound:            "Not found",
	http.StatusInternalServerError: "Something went wrong",
	http.StatusServiceUnavailable:  "Cairn is waiting for its database",
	http.StatusInsufficientStorage: "The disk is full",
}

// A refusal is the console's own objection to a request.
type refusal struct {
	status int
	reason string
}

func (r refusal) Error() string { return r.reason }

// statuses gives the HTTP status of the errors whose text is fit to show. Any other errs.Error or accounts.Error
// is a bad request.
var statuses = map[int][]error{
	http.StatusUnauthorized: {accounts.ErrBadCredentials, accounts.ErrNoSession},
	http.StatusForbidden: {
		accounts.ErrSetupLink, accounts.ErrAlreadySetUp, accounts.ErrNotAdmin, accounts.ErrNotYours, accounts.ErrOwnAccount,
		accounts.ErrUserDisabled, accounts.ErrUnknownIdentity, errs.AccessDenied, errs.CodeRequired, errs.SignInRequired, errs.Secondary,
	},
	http.StatusNotFound: {
		accounts.ErrNoSuchUser, accounts.ErrNoSuchGroup, errs.NoSuchBucket, errs.NoSuchKey, errs.NoSuchVersion, errs.IsMarker,
		accounts.ErrNoSuchAccessKey, errs.NoSuchBurst, errs.NoWebhook, errs.NoSuchUpload, errs.NoSuchShare, errs.NoSuchJob, errs.NoSuchDeletedBucket,
	},
	http.StatusConflict: {
		accounts.ErrNameTaken, accounts.ErrEmailTaken, accounts.ErrGroupNameTaken, accounts.ErrLastAdmin, accounts.ErrOwnsBuckets,
		errs.BucketTaken, errs.BucketOwned, errs.BucketNotEmpty, errs.PreconditionFailed, errs.WouldDestroy, errs.NeedsVersioning,
		errs.VersioningRequired,
	},
	http.StatusTooManyRequests:     {accounts.ErrThrottled, accounts.ErrCodesThrottled},
	http.StatusInternalServerError: {errs.Damaged},
	http.StatusServiceUnavailable:  {errs.Unavailable, errs.BlobsUnavailable, errs.OutcomeUnknown, errs.Unconfirmed, accounts.ErrOutcomeUnknown},
	http.StatusInsufficientStorage: {errs.DiskFull},
}

// explain returns the status for an error, and a sentence for whoever met it.
func explain(err error) (status int, message string) {
	if own, ok := errors.AsType[refusal](err); ok {
		return own.status, sentence(err.Error())
	}
	if _, ok := errors.AsType[typed.Error](err); ok {
		return http.StatusBadRequest, sentence(err.Error())
	}
	if unrouted, ok := errors.AsType[*echo.HTTPError](err); ok {
		if unrouted.Code == http.StatusMethodNotAllowed {
			return unrouted.Code, "This address is one step of a form. Go back to where you began, and start again."
		}
		return unrouted.Code, "There is no page at this address."
	}
	if err == errs.AccessDenied { //nolint:errorlint // the store wraps it only where there is more to say
		return http.StatusForbidden, "You don’t have access to this. The bucket’s owner can give you access."
	}
	for status, causes := range statuses {
		for _, cause := range causes {
			if errors.Is(err, cause) {
				return status, sentence(err.Error())
			}
		}
	}
	if _, ok := errors.AsType[errs.Error](err); ok {
		return http.StatusBadRequest, sentence(err.Error())
	}
	if _, ok := errors.AsType[accounts.Error](err); ok {
		return http.StatusBadRequest, sentence(err.Error())
	}
	if errors.Is(err, context.Canceled) {
		return http.StatusBadRequest, "The request was cut off before it finished."
	}
	if postgres.IsDiskFull(err) {
		return http.StatusInsufficientStorage, "The database’s disk is full, and nothing was changed. An admin has to make room on it."
	}
	if postgres.IsUnavailable(err) {
		return http.StatusServiceUnavailable, "The database cannot be reached. Cairn carries on by itself when it returns."
	}
	return http.StatusInternalServerError, "Cairn could not finish this request. Try again in a moment."
}

func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}
