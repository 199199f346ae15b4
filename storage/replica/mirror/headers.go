package mirror

import (
	"cmp"
	"encoding/base64"
	"maps"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"

	"cairn/storage/internal/keymap"
)

const (
	userMetadataPrefix = "X-Amz-Meta-"
	defaultContentType = "binary/octet-stream"
	// maxWordBytes keeps an encoded word within the 75 characters of RFC 2047.
	maxWordBytes = 45
)

// headerChoice is one set of headers to put a version with. It never holds a grant.
type headerChoice struct {
	headers http.Header
	// omits names what the version has and the headers lack. It is empty if they lack nothing.
	omits string
}

// headerChoices lists the sets of headers to try: first all that a version has, then fewer and fewer for a service that refuses them.
// Before anything is left out, the user metadata and then the other headers are tried in a simple spelling.
func headerChoices(version *keymap.Version, marks http.Header) []headerChoice {
	standard := standardHeaders(version)
	user := userHeaders(version)
	tags := tagHeaders(version)
	essential := maps.Clone(standard)
	maps.DeleteFunc(essential, func(name string, _ []string) bool { return name != "Content-Type" && name != "Content-Encoding" })

	var choices []headerChoice
	add := func(headers http.Header, omits string) {
		isSame := func(earlier headerChoice) bool { return maps.EqualFunc(earlier.headers, headers, slices.Equal) }
		if !slices.ContainsFunc(choices, isSame) {
			choices = append(choices, headerChoice{headers, omits})
		}
	}
	for _, choice := range []headerChoice{
		{joined(standard, user, tags, marks), ""},
		{joined(standard, user, marks), "tags"},
		{joined(standard, tags, marks), "user metadata"},
		{joined(standard, marks), "tags and user metadata"},
		{joined(essential, marks), "all metadata but the type and the encoding"},
		{joined(http.Header{"Content-Type": {defaultContentType}}, marks), "all metadata"},
	} {
		add(choice.headers, choice.omits)
		simple := simplified(choice.headers)
		add(joined(choice.headers, onlyUserMetadata(simple)), choice.omits)
		if len(simple) < len(choice.headers) {
			choice.omits = strings.TrimPrefix(choice.omits+", headers that are not ASCII", ", ")
		}
		add(simple, choice.omits)
	}
	return choices
}

func standardHeaders(version *keymap.Version) http.Header {
	metadata := version.Metadata
	headers := http.Header{}
	for name, value := range map[string]string{
		"Content-Type":        cmp.Or(metadata.ContentType, defaultContentType),
		"Content-Encoding":    metadata.ContentEncoding,
		"Content-Language":    metadata.ContentLanguage,
		"Content-Disposition": metadata.ContentDisposition,
		"Cache-Control":       metadata.CacheControl,
		"Expires":             metadata.Expires,
	} {
		if value != "" && httpguts.ValidHeaderFieldValue(value) {
			headers.Set(name, value)
		}
	}
	return headers
}

func userHeaders(version *keymap.Version) http.Header {
	headers := http.Header{}
	for name, value := range version.Metadata.User {
		if httpguts.ValidHeaderFieldName(name) {
			headers.Set(userMetadataPrefix+name, mime.BEncoding.Encode("UTF-8", value))
		}
	}
	return headers
}

func tagHeaders(version *keymap.Version) http.Header {
	if len(version.Tags) == 0 {
		return nil
	}
	pairs := url.Values{}
	for name, value := range version.Tags {
		pairs.Set(name, value)
	}
	return http.Header{"X-Amz-Tagging": {strings.ReplaceAll(pairs.Encode(), "+", "%20")}}
}

func onlyUserMetadata(headers http.Header) http.Header {
	user := maps.Clone(headers)
	maps.DeleteFunc(user, func(name string, _ []string) bool { return !strings.HasPrefix(name, userMetadataPrefix) })
	return user
}

func joined(headers ...http.Header) http.Header {
	all := http.Header{}
	for _, header := range headers {
		maps.Copy(all, header)
	}
	return all
}

// isSimple reports whether all services sign a header's value alike. They differ over
// which characters are spaces, whether a run of them counts as one, and how to read other bytes than ASCII.
func isSimple(value string) bool {
	return !strings.Contains(value, "  ") && !strings.ContainsFunc(value, func(char rune) bool { return char < ' ' || char > '~' })
}

// simplified spells each value in a simple way, and leaves out those that have no such spelling.
func simplified(headers http.Header) http.Header {
	simple := http.Header{}
	for name := range headers {
		if value := simpleSpelling(name, headers.Get(name)); isSimple(value) {
			simple.Set(name, value)
		}
	}
	return simple
}

func simpleSpelling(name, value string) string {
	if isSimple(value) {
		return value
	}
	if strings.HasPrefix(name, userMetadataPrefix) {
		return encodedWords(value)
	}
	if name == "Content-Disposition" || name == "Content-Type" {
		// Formatting turns a parameter that is not ASCII into the form filename*=utf-8''…, which browsers read.
		if kind, parameters, err := mime.ParseMediaType(value); err == nil {
			value = cmp.Or(mime.FormatMediaType(kind, parameters), value)
		}
	}
	return strings.Join(strings.Fields(value), " ")
}

// encodedWords writes ASCII text as RFC 2047 words, which S3 decodes. The mime package would leave such text as it is.
func encodedWords(text string) string {
	var words []string
	for piece := range slices.Chunk([]byte(text), maxWordBytes) {
		words = append(words, "=?UTF-8?b?"+base64.StdEncoding.EncodeToString(piece)+"?=")
	}
	return strings.Join(words, " ")
}
