package auth

import (
	"context"
	"io"
	"math"
	"mime"
	"mime/multipart"
	"net/http"
	"strconv"
	"strings"
	"time"

	"cairn/handlers/s3/s3err"

	"golang.org/x/net/http/httpguts"
)

// Form is a browser upload that its policy allows.
type Form struct {
	// KeyID is "" for an anonymous form.
	KeyID string
	// Fields has one value for each field before the file, with ${filename} substituted.
	Fields http.Header
	// File returns io.EOF only when it is complete and of a size that the policy allows.
	File io.Reader
}

// Form reads a browser POST up to its file, and checks its signature (version 4 or 2) and policy.
func (v *Verifier) Form(r *http.Request, bucket string) (*Form, error) {
	fields, file, err := readForm(r)
	if err != nil {
		return nil, err
	}
	if fields.Get("Key") == "" {
		return nil, s3err.InvalidArgument.New("The form needs a field named key, before the file.")
	}
	keyID, err := v.formSigner(r.Context(), fields)
	if err != nil {
		return nil, err
	}
	sizes := sizeRange{0, math.MaxInt64}
	if encoded := fields.Get("Policy"); encoded != "" {
		p, err := parsePolicy(encoded)
		if err != nil {
			return nil, err
		}
		if err := p.check(fields, bucket, v.now()); err != nil {
			return nil, err
		}
		sizes = p.sizes
	}
	return &Form{KeyID: keyID, Fields: fields, File: &stickyReader{source: &sizedReader{source: file, allowed: sizes}}}, nil
}

// formSigner returns the access key that signed the policy, or "" if the form names none.
func (v *Verifier) formSigner(ctx context.Context, fields http.Header) (string, error) {
	v4 := fields.Get("X-Amz-Algorithm")+fields.Get("X-Amz-Credential")+fields.Get("X-Amz-Signature") != ""
	v2 := fields.Get("AWSAccessKeyId")+fields.Get("Signature") != ""
	switch {
	case fields.Get(securityToken) != "":
		return "", errToken()
	case v4 && v2:
		return "", s3err.InvalidArgument.New("Sign a form in one way only: with version 4 or version 2.")
	case v4:
		return v.formSignerV4(ctx, fields)
	case v2:
		return v.formSignerV2(ctx, fields)
	}
	return "", nil
}

func (v *Verifier) formSignerV4(ctx context.Context, fields http.Header) (string, error) {
	c, err := formCredential(fields)
	if err != nil {
		return "", err
	}
	secret, err := v.Secret(ctx, c.keyID)
	if err != nil {
		return "", err
	}
	policy, signature := fields.Get("Policy"), fields.Get("X-Amz-Signature")
	if !equalHex(hmacSHA256(c.signingKey(secret), []byte(policy)), []byte(signature)) {
		return "", errMismatch(c.keyID, policy, signature)
	}
	return c.keyID, nil
}

func formCredential(fields http.Header) (credential, error) {
	if err := requireFields(fields, "policy", "x-amz-algorithm", "x-amz-credential", "x-amz-date", "x-amz-signature"); err != nil {
		return credential{}, err
	}
	if err := checkAlgorithm(fields.Get("X-Amz-Algorithm"), s3err.InvalidArgument); err != nil {
		return credential{}, err
	}
	signedAt, err := time.Parse(stampLayout, fields.Get("X-Amz-Date"))
	if err != nil {
		return credential{}, s3err.InvalidArgument.New("x-amz-date must have the form YYYYMMDDTHHMMSSZ.")
	}
	c, err := parseCredential(fields.Get("X-Amz-Credential"), s3err.InvalidArgument)
	if err != nil {
		return credential{}, err
	}
	return c, c.checkDay(signedAt, s3err.InvalidArgument)
}

func (v *Verifier) formSignerV2(ctx context.Context, fields http.Header) (string, error) {
	if err := requireFields(fields, "policy", "AWSAccessKeyId", "signature"); err != nil {
		return "", err
	}
	keyID, policy, signature := fields.Get("AWSAccessKeyId"), fields.Get("Policy"), fields.Get("Signature")
	secret, err := v.Secret(ctx, keyID)
	if err != nil {
		return "", err
	}
	if !matchesV2(secret, policy, signature) {
		return "", errMismatch(keyID, policy, signature)
	}
	return keyID, nil
}

func requireFields(fields http.Header, names ...string) error {
	for _, name := range names {
		if fields.Get(name) == "" {
			return s3err.InvalidArgument.New("A signed form needs a field named %s, before the file.", name)
		}
	}
	return nil
}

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
