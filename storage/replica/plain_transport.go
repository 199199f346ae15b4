package replica

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"net/http"
	"strings"

	"github.com/minio/minio-go/v7/pkg/signer"
)

type (
	extraHeaders struct{}
	paddedKey    struct{}
)

// withHeaders adds what minio-go cannot send: If-Match on a delete, and tags beyond ASCII.
func withHeaders(ctx context.Context, extra http.Header) context.Context {
	return context.WithValue(ctx, extraHeaders{}, extra)
}

const padding = "-"

// padded gets a key of nothing but white space past minio-go. RoundTrip takes the padding off.
func padded(ctx context.Context, key string) (context.Context, string) {
	if strings.TrimSpace(key) != "" {
		return ctx, key
	}
	return context.WithValue(ctx, paddedKey{}, true), key + padding
}

// amended signs a request again if its context asks for a change.
func (s *service) amended(request *http.Request) *http.Request {
	extra, _ := request.Context().Value(extraHeaders{}).(http.Header)
	if address := request.URL; request.Context().Value(paddedKey{}) != nil {
		address.Path, address.RawPath = strings.TrimSuffix(address.Path, padding), strings.TrimSuffix(address.RawPath, padding)
	} else if len(extra) == 0 {
		return request
	}
	// Only the x-amz- headers must be signed. Any other goes unsigned if the service might read its value differently.
	unsigned := http.Header{}
	for name, values := range extra {
		if strings.HasPrefix(name, "X-Amz-") || isSimple(extra.Get(name)) {
			request.Header[name] = values
		} else {
			request.Header.Del(name)
			unsigned[name] = values
		}
	}
	signed := signer.SignV4(*request, s.AccessKey, s.Secret, "", s.Region)
	maps.Copy(signed.Header, unsigned)
	return signed
}

// RoundTrip carries minio-go's requests, each under a watchdog.
func (s *service) RoundTrip(request *http.Request) (*http.Response, error) {
	ctx, watch := newWatchdog(request.Context(), s.patience, request.ContentLength)
	if request = request.Clone(ctx); request.Body != nil {
		request.Body = readCloser{watch.over(request.Body), request.Body}
	}
	response, err := client().Transport.RoundTrip(s.amended(request))
	if err != nil || response.StatusCode == http.StatusGatewayTimeout {
		s.noteUnanswered(request)
	}
	if err != nil {
		return nil, errors.Join(cmp.Or(context.Cause(ctx), err), watch.Close())
	}
	response.Header.Del("Expires") // minio-go cannot look at an object that has "Expires: 0".
	watch.body = response.Body
	response.Body = readCloser{watch.over(response.Body), watch}
	if err := makeParsable(request, response); err != nil {
		s.noteUnanswered(request)
		return nil, err
	}
	return response, nil
}

func (s *service) noteUnanswered(request *http.Request) {
	if request.Method != http.MethodGet && request.Method != http.MethodHead {
		s.unanswered.Store(true)
	}
}
