package mirror

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/minio/minio-go/v7"

	"cairn/storage/integrity"
	"cairn/storage/replica/internal/transport"
)

// rejection is an error that the service answered with.
type rejection struct {
	transport.Refusal
	status int
	code   string
}

func (r rejection) Unwrap() error { return r.Refusal }

// rejectionIn returns the zero rejection if err is not one.
func rejectionIn(err error) rejection {
	rejected, _ := errors.AsType[rejection](err)
	return rejected
}

// isFinal reports an answer that trying again soon will not change.
func (r rejection) isFinal() bool {
	return r.status/100 == 4 && r.status != http.StatusRequestTimeout && r.status != http.StatusTooManyRequests && r.code != "RequestTimeout"
}

// mayBeAboutTags reports a rejection from a service that has no tags, or does not take these.
func (r rejection) mayBeAboutTags() bool {
	return r.status == http.StatusNotImplemented || slices.Contains([]string{
		"AccessDenied", "BadRequest", "InvalidArgument", "InvalidRequest", "InvalidTag", "MethodNotAllowed",
	}, r.code)
}

// mayBeAboutHeaders reports a rejection of a put that other headers might avoid. A signature
// error is one: the object was just looked up with the same key, so the secret is right.
func (r rejection) mayBeAboutHeaders() bool {
	if r.mayBeAboutTags() || r.status == http.StatusRequestHeaderFieldsTooLarge || r.code == "SignatureDoesNotMatch" {
		return true
	}
	if r.status/100 != 4 {
		return false
	}
	// Services have codes of their own. For a proxy's error page, minio-go gives the status as the code.
	return r.code == "" || slices.ContainsFunc([]string{"400", "Argument", "Header", "Metadata", "Tag"}, func(word string) bool {
		return strings.Contains(r.code, word)
	})
}

// translateError makes an error of minio-go's fit to store and to show.
func translateError(err error) error {
	if err == nil {
		return nil
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return fmt.Errorf("%w: %s", transport.ErrUnreachable, integrity.Describe(failed.Err))
	}
	answer := minio.ToErrorResponse(err)
	if answer.StatusCode == 0 {
		return transport.Refusal(integrity.Describe(err))
	}
	if answer.StatusCode/100 == 3 {
		answer.Message = "redirects are not followed; check the endpoint and the region"
	}
	message := integrity.Describe(transport.Refuse("the service answered %s: %s", answer.Code, answer.Message))
	return rejection{Refusal: transport.Refusal(message), status: answer.StatusCode, code: answer.Code}
}
