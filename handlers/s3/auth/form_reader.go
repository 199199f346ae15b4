package auth

import (
	"io"
	"math"
	"mime"
	"mime/multipart"
	"net/http"
	"strconv"
	"strings"

	"golang.org/x/net/http/httpguts"

	"cairn/handlers/s3/s3err"
)

const (
	// maxFormHead is Amazon's 20 KiB before the file, and what mime/multipart reads ahead.
	maxFormHead = 20<<10 + 4<<10
	maxFilename = 1024
)

// readForm returns the fields before the file, and the file unread. Later fields are ignored.
func readForm(r *http.Request) (http.Header, io.Reader, error) {
	mediaType, parameters, err := mime.ParseMediaType(r.Header.Get("Content-Type"))
	if err != nil || mediaType != "multipart/form-data" || parameters["boundary"] == "" {
		return nil, nil, s3err.MalformedPOSTRequest.New("A form must be sent as multipart/form-data with a boundary.")
	}
	head := &io.LimitedReader{R: r.Body, N: maxFormHead}
	parts := multipart.NewReader(head, parameters["boundary"])
	fields := http.Header{}
	for {
		part, err := parts.NextRawPart()
		if err != nil {
			return nil, nil, formError(err, head)
		}
		name := strings.ToLower(part.FormName())
		if name == "file" {
			head.N = math.MaxInt64
			return fields, part, substituteFilename(fields, part)
		}
		value, err := io.ReadAll(part)
		if err != nil {
			return nil, nil, formError(err, head)
		}
		if err := addField(fields, name, string(value)); err != nil {
			return nil, nil, err
		}
	}
}

func formError(err error, head *io.LimitedReader) error {
	switch {
	case head.N == 0:
		return s3err.MaxPostPreDataLengthExceededError.New("The fields before the file take more than 20 KiB.")
	case err == io.EOF: //nolint:errorlint // Only a bare EOF is a proper end; a wrapped one is a cut-off form.
		return s3err.InvalidArgument.New("The form needs a field named file.")
	}
	return s3err.MalformedPOSTRequest.New("The body is not complete, well-formed multipart/form-data.")
}

// addField joins repeated fields with commas, so that the policy judges all that will be used.
func addField(fields http.Header, name, value string) error {
	if name == "" || isAmz(name) && !httpguts.ValidHeaderFieldName(name) {
		return s3err.InvalidArgument.New("%q is not a valid name for a form field.", name)
	}
	if earlier := fields.Values(name); len(earlier) > 0 {
		if name == "key" {
			return s3err.InvalidArgument.New("The form has more than one key.")
		}
		value = earlier[0] + "," + value
	}
	fields.Set(name, value)
	return nil
}

func substituteFilename(fields http.Header, file *multipart.Part) error {
	// Part.FileName would clean the name by the rules of the server's system.
	_, parameters, _ := mime.ParseMediaType(file.Header.Get("Content-Disposition"))
	name := parameters["filename"]
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	if len(name) > maxFilename {
		return s3err.InvalidArgument.New("The file's name is longer than %d bytes.", maxFilename)
	}
	for _, values := range fields {
		values[0] = strings.ReplaceAll(values[0], "${filename}", name)
	}
	return nil
}

// sizedReader enforces a policy's content-length-range.
type sizedReader struct {
	source  io.Reader
	allowed sizeRange
	size    int64
}

func (s *sizedReader) Read(buffer []byte) (int, error) {
	n, err := s.source.Read(buffer)
	s.size += int64(n)
	switch {
	case s.size > s.allowed.most:
		return 0, s3err.EntityTooLarge.New("The file is larger than the policy allows.").
			With("MaxSizeAllowed", strconv.FormatInt(s.allowed.most, 10))
	case err == io.EOF && s.size < s.allowed.least:
		return 0, s3err.EntityTooSmall.New("The file is smaller than the policy allows.").
			With("MinSizeAllowed", strconv.FormatInt(s.allowed.least, 10))
	}
	return n, err
}
