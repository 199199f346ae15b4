package mirror

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"maps"
	"net/http"
	"regexp"
	"strings"

	"github.com/minio/minio-go/v7/pkg/signer"

	"cairn/storage/replica/internal/transport"
)

// This file changes requests and replies on their way, to do what minio-go's own calls cannot.

// These are keys in a request's context.
type (
	extraHeaders struct{}
	paddedKey    struct{}
)

// withHeaders adds what minio-go cannot send: If-Match on a delete, and tags beyond ASCII.
func withHeaders(ctx context.Context, extra http.Header) context.Context {
	return context.WithValue(ctx, extraHeaders{}, extra)
}

const padding = "-"

// padBlankKey pads a key that is nothing but white space, which minio-go would refuse. RoundTrip takes the padding off.
func padBlankKey(ctx context.Context, key string) (context.Context, string) {
	if strings.TrimSpace(key) != "" {
		return ctx, key
	}
	return context.WithValue(ctx, paddedKey{}, true), key + padding
}

// amended makes the changes that a request's context asks for, if any, and signs the request again.
func (s *service) amended(request *http.Request) *http.Request {
	extra, _ := request.Context().Value(extraHeaders{}).(http.Header)
	isPadded := request.Context().Value(paddedKey{}) != nil
	if !isPadded && len(extra) == 0 {
		return request
	}
	if isPadded {
		request.URL.Path = strings.TrimSuffix(request.URL.Path, padding)
		request.URL.RawPath = strings.TrimSuffix(request.URL.RawPath, padding)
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
	ctx, watch := transport.NewWatchdog(request.Context(), s.timeout, request.ContentLength)
	request = request.Clone(ctx)
	if request.Body != nil {
		request.Body = transport.ReadCloser{Reader: watch.Watch(request.Body), Closer: request.Body}
	}
	response, err := transport.Client().Transport.RoundTrip(s.amended(request))
	if err != nil || response.StatusCode == http.StatusGatewayTimeout {
		s.noteUnanswered(request)
	}
	if err != nil {
		return nil, errors.Join(cmp.Or(context.Cause(ctx), err), watch.Close())
	}
	response.Header.Del("Expires") // minio-go's StatObject fails on an object that has "Expires: 0".
	response.Body = watch.WatchReply(response.Body)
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

// maxKeyReply bounds a reply that names one key. That includes the spaces which S3 sends while it completes an upload.
const maxKeyReply = 1 << 20

// outsideXML matches the characters that a key may hold and XML 1.0 may not, raw or as hexadecimal or decimal references.
// It also matches references to tabs and line ends, which are no loss here.
var outsideXML = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|(?i)&#x0*(1?[0-9a-f]|fff[ef]);|&#0*([12]?[0-9]|3[01]|6553[45]);`)

// makeParsable rewrites the replies that repeat a key unencoded: errors, and the start and end of an
// upload in parts. encoding/xml refuses them if the key holds a control character, and nothing reads that key.
func makeParsable(request *http.Request, response *http.Response) error {
	if request.Method != http.MethodPost && response.StatusCode < http.StatusBadRequest {
		return nil
	}
	original := response.Body
	defer original.Close()
	body, err := io.ReadAll(io.LimitReader(original, maxKeyReply))
	if err != nil {
		return err
	}
	response.Body = io.NopCloser(bytes.NewReader(outsideXML.ReplaceAll(body, []byte("?"))))
	return nil
}
