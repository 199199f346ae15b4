package s3

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
)

// span is a stretch of an object.
type span struct{ offset, length int64 }

// cutRange splits "bytes=A-B". A missing side is -1.
func cutRange(header string) (first, last int64, ok bool) {
	spec, inBytes := strings.CutPrefix(header, "bytes=")
	from, to, dashed := strings.Cut(strings.TrimSpace(spec), "-")
	first, firstOK := position(from)
	last, lastOK := position(to)
	return first, last, inBytes && dashed && firstOK && lastOK && (last >= first || last < 0) && max(first, last) >= 0
}

func position(digits string) (int64, bool) {
	if digits == "" {
		return -1, true
	}
	n, err := strconv.ParseUint(digits, 10, 63)
	return min(int64(n), math.MaxInt64-1), err == nil || errors.Is(err, strconv.ErrRange) && strings.Trim(digits, "0123456789") == ""
}

// parseRange reads a Range header. As in S3, one that is malformed or lists
// several ranges selects the whole object, and partial is false.
func parseRange(header string, size int64) (selected span, partial bool, err error) {
	first, last, ok := cutRange(header)
	switch {
	case !ok:
		return span{0, size}, false, nil
	case first < 0 && last > 0 && size == 0:
		// The last bytes of an empty object are all of it, and Content-Range has no way to say so.
		return span{}, false, nil
	case first < 0:
		first, last = max(size-last, 0), size-1
	case last < 0 || last >= size:
		last = size - 1
	}
	if first >= size {
		return span{}, false, s3err.InvalidRange.New("The requested range is not satisfiable.").
			With("RangeRequested", header).With("ActualObjectSize", strconv.FormatInt(size, 10))
	}
	return span{first, last - first + 1}, true, nil
}

// parseCopyRange is strict: a copy of the wrong bytes would be stored.
func parseCopyRange(header string) (span, error) {
	if header == "" {
		return span{}, nil
	}
	first, last, ok := cutRange(header)
	if !ok || first < 0 || last < 0 {
		return span{}, s3err.InvalidArgument.New("x-amz-copy-source-range must have the form bytes=first-last.")
	}
	return span{first, last - first + 1}, nil
}

func (s span) contentRange(size int64) string {
	return fmt.Sprintf("bytes %d-%d/%d", s.offset, s.offset+s.length-1, size)
}
