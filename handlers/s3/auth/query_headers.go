package auth

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"

	"cairn/handlers/s3/s3err"
)

func isAmz(name string) bool {
	const prefix = "x-amz-"
	return len(name) >= len(prefix) && strings.EqualFold(name[:len(prefix)], prefix)
}

// queryHeaders returns the x-amz-* headers that a signer moved into the query.
func queryHeaders(query url.Values, sent http.Header) (http.Header, error) {
	var hoisted http.Header
	for name, values := range query {
		if !isAmz(name) || slices.Contains(parametersV4, name) {
			continue
		}
		value := strings.Join(values, ",")
		if !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return nil, s3err.InvalidArgument.New("The query parameter %q is not valid as a header.", name)
		}
		if hoisted == nil {
			hoisted = http.Header{}
		}
		for _, other := range [][]string{sent.Values(name), hoisted.Values(name)} {
			if len(other) > 0 && strings.Join(other, ",") != value {
				return nil, s3err.AccessDenied.New("The request gives %s two different values.", name)
			}
		}
		hoisted.Set(name, value)
	}
	return hoisted, nil
}

// adopt copies into header those of the hoisted headers, which came in the query, that it lacks.
func adopt(header, hoisted http.Header) {
	for name, values := range hoisted {
		if len(header[name]) == 0 {
			header[name] = values
		}
	}
}
