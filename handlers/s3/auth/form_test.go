package auth

import (
	"crypto/hmac"
	"crypto/sha1"
	"encoding/base64"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"cairn/handlers/s3/s3err"
)

const (
	examplePolicy = `{"expiration": "2013-05-24T01:00:00.000Z", "conditions": [{"bucket": "b"}, ["StArTs-WiTh", "$KeY", "up/\$"],
		["starts-with", "$Content-Type", "image/"], ["content-length-range", 2, "5"],]}`
	formEnd = "\r\n--edge--\r\n"
)

func field(name, value string) string {
	return "--edge\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n"
}

func formWith(credentials string) string {
	return field("kEy", "up/$${filename}") + field("Content-Type", "image/png") + credentials +
		"--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"C:\\dir\\a.png\"\r\n\r\nhello" + formEnd
}

func formV2(policy string) string {
	encoded := base64.StdEncoding.EncodeToString([]byte(policy))
	mac := hmac.New(sha1.New, []byte(exampleSecret))
	mac.Write([]byte(encoded))
	return formWith(field("AWSAccessKeyId", exampleKey) + field("policy", encoded) + field("signature", base64.StdEncoding.EncodeToString(mac.Sum(nil))))
}

func formV4() string {
	policy := strings.Replace(examplePolicy, `{"bucket": "b"}`,
		`{"bucket": "b"}, {"x-amz-algorithm": "AWS4-HMAC-SHA256"}, {"x-amz-date": "20130524T000000Z"}, {"x-amz-credential": "`+exampleScope+`"}`, 1)
	encoded := base64.StdEncoding.EncodeToString([]byte(policy))
	return formWith(field("x-amz-algorithm", algorithmV4) + field("x-amz-date", "20130524T000000Z") +
		field("x-amz-credential", exampleScope) + field("policy", encoded) + field("x-amz-signature", exampleSignature(encoded)))
}

func submit(body string) (*Form, string, error) {
	r := &http.Request{Header: http.Header{"Content-Type": {"multipart/form-data; boundary=edge"}}, Body: io.NopCloser(strings.NewReader(body))}
	form, err := verifierAt(exampleTime).Form(r, "b")
	if err != nil {
		return nil, "", err
	}
	file, err := io.ReadAll(form.File)
	return form, string(file), err
}

func TestFormsYieldTheirSignerKeyAndFile(t *testing.T) {
	large := strings.Repeat("x", 1<<20)
	for _, c := range []struct{ body, keyID, file string }{
		{formV2(examplePolicy), exampleKey, "hello"},
		{formV4(), exampleKey, "hello"},
		{strings.Replace(formWith(field("x-ignore-a", large[:19<<10])), "hello", large, 1), "", large},
	} {
		form, file, err := submit(c.body)
		if err != nil || form.KeyID != c.keyID || form.Fields.Get("key") != "up/$a.png" || file != c.file {
			t.Errorf("got %d bytes, %v, for %.300q", len(file), err, c.body)
		}
	}
}

func TestFormsAreHeldToTheirPolicy(t *testing.T) {
	before := func(name, value string) string { return field(name, value) + "--edge\r\n" }
	for _, c := range []struct {
		from, to string
		want     error
	}{
		{"--edge\r\n", before("x-ignore-a", "1"), nil},
		{"--edge\r\n", before("x-amz-checksum-crc32", "NhCmhg=="), nil},
		{"--edge\r\n", before("acl", "public-read"), s3err.AccessDenied},
		{"--edge\r\n", before("bucket", "other"), s3err.AccessDenied},
		{"--edge\r\n", before("content-type", "text/html"), s3err.AccessDenied},
		{"--edge\r\n", before("key", "up/$b"), s3err.InvalidArgument},
		{"--edge\r\n", before("x-amz-security-token", "t"), s3err.InvalidToken},
		{"--edge\r\n", before("x-ignore-a", strings.Repeat("a", 25<<10)), s3err.MaxPostPreDataLengthExceededError},
		{"--edge\r\n", strings.Repeat(field("x-ignore-a", ""), 1000) + "--edge\r\n", s3err.MaxPostPreDataLengthExceededError},
		{"up/$", "down/$", s3err.AccessDenied},
		{"image/png", "image/png, text/html", s3err.AccessDenied},
		{"hello", "hello!", s3err.EntityTooLarge},
		{"hello", "h", s3err.EntityTooSmall},
		{formEnd, "", s3err.IncompleteBody},
		{"\"policy\"\r\n\r\n", "\"policy\"\r\n\r\nICAg", s3err.SignatureDoesNotMatch},
		{`"policy"`, `"x-ignore-policy"`, s3err.InvalidArgument},
		{`"kEy"`, `"x-ignore-key"`, s3err.InvalidArgument},
		{`"file"`, `"x-ignore-file"`, s3err.InvalidArgument},
		{"AKIA", "BKIA", s3err.InvalidAccessKeyID},
	} {
		for _, body := range []string{formV2(examplePolicy), formV4()} {
			_, _, err := submit(strings.Replace(body, c.from, c.to, 1))
			wantError(t, c.to[:min(len(c.to), 80)], err, c.want)
		}
	}
}

func TestBadPoliciesAreRefused(t *testing.T) {
	invalid := s3err.InvalidPolicyDocument
	for _, c := range []struct {
		from, to string
		want     error
	}{
		{"2013", "2012", s3err.AccessDenied},
		{`"b"`, `"c"`, s3err.AccessDenied},
		{`{"bucket": "b"},`, "", s3err.AccessDenied},
		{`"b"},`, `"b"}, {"acl": "private"},`, s3err.AccessDenied},
		{`"b"},`, `"b"}, {},`, invalid},
		{`"b"},`, `"b"}, ["ends-with", "$key", "g"],`, invalid},
		{`"b"}`, `null}`, invalid},
		{"T01", " 01", invalid},
		{"expiration", "EXPIRATION", invalid},
		{"conditions", "CONDITIONS", invalid},
		{`2, "5"`, `2`, invalid},
		{`2, "5"`, `-1, 5`, invalid},
	} {
		_, _, err := submit(formV2(strings.Replace(examplePolicy, c.from, c.to, 1)))
		wantError(t, c.from+" to "+c.to, err, c.want)
	}
}

func TestACutOffFormNeverYieldsPartOfItsFile(t *testing.T) {
	body := formV2(examplePolicy)
	for length := range len(body) - len("--\r\n") {
		if _, file, err := submit(body[:length]); err == nil {
			t.Errorf("accepted %q from the first %d bytes", file, length)
		}
	}
}

func FuzzPolicy(f *testing.F) {
	for _, seed := range []string{examplePolicy, "null", `{"expiration":null,"conditions":[[1,2,3]]}`, `"\`, "[[[[,]"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, policy string) {
		form, file, err := submit(formV2(policy))
		if _, refused := errors.AsType[*s3err.Error](err); !refused && (err != nil || form.KeyID != exampleKey || file != "hello") {
			t.Errorf("got %q, %v", file, err)
		}
	})
}
