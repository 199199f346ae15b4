package auth

import (
	"io"
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
)

const (
	maxTrailers      = 8
	maxTrailerBytes  = 4 << 10
	trailerSignature = "x-amz-trailer-signature"
)

// trailerRules says what must follow the last chunk.
type trailerRules struct {
	allowed bool
	names   []string // lower case, sorted
}

func declaredTrailers(header http.Header, allowed bool) (trailerRules, error) {
	var names []string
	for name := range strings.SplitSeq(strings.Join(header.Values("X-Amz-Trailer"), ","), ",") {
		name = strings.ToLower(strings.TrimSpace(name))
		if name == "" {
			continue
		}
		if !allowed {
			return trailerRules{}, s3err.InvalidRequest.New("x-amz-trailer needs an x-amz-content-sha256 that ends in -TRAILER.")
		}
		names = append(names, name)
		if len(names) > maxTrailers {
			return trailerRules{}, s3err.InvalidRequest.New("x-amz-trailer takes up to %d names.", maxTrailers)
		}
	}
	slices.Sort(names)
	return trailerRules{allowed, slices.Compact(names)}, nil
}

// read takes the rest of the body and returns its trailers.
func (t trailerRules) read(source io.Reader, signer *chunkSigner) (map[string]string, error) {
	rest, err := io.ReadAll(io.LimitReader(source, maxTrailerBytes+1))
	if err != nil {
		return nil, bodyError(err)
	}
	if len(rest) > maxTrailerBytes {
		return nil, s3err.MalformedTrailerError.New("More than %d bytes follow the last chunk.", maxTrailerBytes)
	}
	signed := t.allowed && signer != nil
	values, err := t.parse(string(rest), signed)
	if err != nil {
		return nil, err
	}
	var canonical []byte
	for _, name := range t.names {
		if values[name] == "" {
			return nil, s3err.MalformedTrailerError.New("The trailer %s was declared but not sent.", name)
		}
		canonical = appendLine(canonical, name+":"+values[name])
	}
	if signed {
		err = signer.checkTrailers(canonical, values[trailerSignature])
		delete(values, trailerSignature)
	}
	return values, err
}

// parse skips blank lines and takes either line ending, because clients differ in both.
func (t trailerRules) parse(text string, signed bool) (map[string]string, error) {
	values := map[string]string{}
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == "" {
			continue
		}
		name, value, _ := strings.Cut(line, ":")
		name = strings.ToLower(name)
		// A cut-off signature fails its own check. Any other value is known to be complete only if its line ends.
		expected := signed && name == trailerSignature || slices.Contains(t.names, name) && strings.HasSuffix(line, "\n")
		if _, repeated := values[name]; repeated || !expected {
			return nil, s3err.MalformedTrailerError.New("The trailer %q is repeated, cut off or not declared in x-amz-trailer.", name)
		}
		values[name] = strings.TrimSpace(value)
	}
	return values, nil
}
