package auth

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// canonicalRequest is one way in which a client may have spelled the request when it signed.
type canonicalRequest struct {
	request       *http.Request
	names         []string
	signedHeaders string

	path, query, host, payload string
	// acceptEncoding stands in for that header, unless it is empty.
	acceptEncoding string
	// isSpace, unless nil, says which other characters in a header count as spaces.
	isSpace func(rune) bool
}

func (c canonicalRequest) bytes() []byte {
	text := make([]byte, 0, 512)
	text = appendLine(appendLine(appendLine(text, c.request.Method), cmp.Or(c.path, "/")), c.query)
	for _, name := range c.names {
		text = append(append(text, name...), ':')
		value := c.headerValue(name)
		if c.isSpace != nil {
			value = strings.Join(strings.FieldsFunc(value, c.isSpace), " ")
		}
		text = append(appendCollapsed(text, value), '\n')
	}
	text = appendLine(append(text, '\n'), c.signedHeaders)
	return append(text, c.payload...)
}

// variants lists the other spellings. Each path and query decodes to the same values as the
// canonical one, so a signature is never good for two keys.
func (c canonicalRequest) variants(payloads []string, presigned bool) []canonicalRequest {
	queries := []string{c.query}
	if !presigned {
		queries = append(queries, c.request.URL.RawQuery) // curl 7 signs the query as it was typed.
	}
	paths := pathSpellings(c.request.URL)
	queries = slices.Compact(queries)
	all := []canonicalRequest{c}
	all = vary(all, hostSpellings(c.host), func(v *canonicalRequest, host string) { v.host = host })
	all = vary(all, paths, func(v *canonicalRequest, path string) { v.path = path })
	all = vary(all, queries, func(v *canonicalRequest, query string) { v.query = query })
	all = vary(all, payloads, func(v *canonicalRequest, payload string) { v.payload = payload })
	all = vary(all, c.acceptEncodings(), func(v *canonicalRequest, encoding string) { v.acceptEncoding = encoding })
	all = vary(all, c.spaceRules(), func(v *canonicalRequest, isSpace func(rune) bool) { v.isSpace = isSpace })
	return all[1:]
}

// vary returns each request with each of the choices.
func vary[T any](requests []canonicalRequest, choices []T, set func(*canonicalRequest, T)) []canonicalRequest {
	var varied []canonicalRequest
	for _, request := range requests {
		for _, choice := range choices {
			set(&request, choice)
			varied = append(varied, request)
		}
	}
	return varied
}

// spaceRules allows for signers that differ on what a space is. The Go SDK collapses only spaces,
// Amazon tabs too, and minio-go every Unicode space.
func (c canonicalRequest) spaceRules() []func(rune) bool {
	isOtherSpace := func(char rune) bool { return char != ' ' && unicode.IsSpace(char) }
	for _, name := range c.names {
		if strings.ContainsFunc(c.headerValue(name), isOtherSpace) {
			return []func(rune) bool{nil, func(char rune) bool { return char == ' ' || char == '\t' }, unicode.IsSpace}
		}
	}
	return []func(rune) bool{nil}
}

// acceptEncodings adds the values that clients sign, since proxies such as Cloudflare's rewrite the
// header. That is safe because Cairn does not act on it.
func (c canonicalRequest) acceptEncodings() []string {
	if slices.Contains(c.names, "accept-encoding") {
		return []string{"", "identity", "gzip"}
	}
	return []string{""}
}

// pathSpellings returns the canonical encoding and, if it differs, the path as it was sent.
func pathSpellings(u *url.URL) []string {
	// EscapedPath alone would re-encode a path with bytes that net/url thinks need it.
	return slices.Compact([]string{uriEncode(u.Path, true), cmp.Or(u.RawPath, u.EscapedPath())})
}

// hostSpellings allows for a default port that a client or proxy added or dropped.
func hostSpellings(host string) []string {
	for _, port := range []string{":443", ":80"} {
		if bare, ok := strings.CutSuffix(host, port); ok {
			return []string{host, bare}
		}
	}
	if strings.LastIndexByte(host, ':') > strings.LastIndexByte(host, ']') {
		return []string{host}
	}
	return []string{host, host + ":443", host + ":80"}
}

// headerValue puts back the headers that net/http or a proxy consumes.
func (c canonicalRequest) headerValue(name string) string {
	if strings.EqualFold(name, "host") {
		return c.host
	}
	if name == "accept-encoding" && c.acceptEncoding != "" {
		return c.acceptEncoding
	}
	if values := c.request.Header.Values(name); len(values) > 0 {
		return strings.Join(values, ",")
	}
	switch name {
	case "expect":
		return "100-continue"
	case "transfer-encoding":
		return "chunked"
	case "content-length":
		return strconv.FormatInt(c.request.ContentLength, 10)
	case "trailer":
		return strings.ToLower(strings.Join(slices.Sorted(maps.Keys(c.request.Trailer)), ","))
	}
	return ""
}

func canonicalQuery(query url.Values) string {
	pairs := make([][2]string, 0, len(query))
	for name, values := range query {
		for _, value := range values {
			pairs = append(pairs, [2]string{uriEncode(name, false), uriEncode(value, false)})
		}
	}
	slices.SortFunc(pairs, func(a, b [2]string) int { return slices.Compare(a[:], b[:]) })
	var text []byte
	for i, pair := range pairs {
		if i > 0 {
			text = append(text, '&')
		}
		text = append(append(append(text, pair[0]...), '='), pair[1]...)
	}
	return string(text)
}

// uriEncode escapes every byte but the unreserved ones of RFC 3986.
func uriEncode(text string, keepSlashes bool) string {
	encoded := strings.ReplaceAll(url.QueryEscape(text), "+", "%20")
	if keepSlashes {
		return strings.ReplaceAll(encoded, "%2F", "/")
	}
	return encoded
}

func appendLine(text []byte, line string) []byte { return append(append(text, line...), '\n') }

// appendCollapsed adds a header's value with each run of spaces as one.
func appendCollapsed(text []byte, value string) []byte {
	value = strings.Trim(value, " \t")
	for i := range len(value) {
		if value[i] != ' ' || value[i-1] != ' ' {
			text = append(text, value[i])
		}
	}
	return text
}
