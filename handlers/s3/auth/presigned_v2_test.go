package auth

import (
	"strings"
	"testing"
	"time"

	"cairn/handlers/s3/s3err"
)

func TestAmazonsVersion2URLHoldsUntilItExpires(t *testing.T) {
	const wire = "GET /photos/puppy.jpg?AWSAccessKeyId=AKIAIOSFODNN7EXAMPLE&Signature=NpgCjnDzrM%2BWFzoENXmpNDUsSn8%3D&Expires=1175139620 HTTP/1.1\nHost: h\n\n"
	request := func(now int64, bucket string) error {
		_, err := verifierAt(time.Unix(now, 0)).Request(parseRequest(t, wire), bucket)
		return err
	}
	wantError(t, "in time", request(1175139620, "johnsmith"), nil)
	wantError(t, "late", request(1175139621, "johnsmith"), s3err.AccessDenied)
	wantError(t, "another bucket", request(1175139620, "other"), s3err.SignatureDoesNotMatch)
}

// botocore presigned these with the example credentials.
const (
	botocorePut  = "PUT /bucket/a%20b%2B%C3%A9?AWSAccessKeyId=AKIAIOSFODNN7EXAMPLE&Signature=fHldSyUWxgkIB2qRyFwP8CP2cZM%3D&content-type=text%2Fplain&x-amz-meta-note=a%20b&Expires=1797861565"
	botocoreGet  = "GET /bucket/k?versionId=v1&response-content-type=text%2Fplain&AWSAccessKeyId=AKIAIOSFODNN7EXAMPLE&Signature=hcKPZvPkGxZ0a1ywaYDtYVHhyew%3D&Expires=1797861565"
	botocoreList = "GET /bucket?prefix=p&encoding-type=url&AWSAccessKeyId=AKIAIOSFODNN7EXAMPLE&Signature=JAE08EyH%2Fr5AR7IVvA6cBRKmwX0%3D&Expires=1797861565"
)

func TestBotocoresVersion2URLsAreAccepted(t *testing.T) {
	for _, line := range []string{botocorePut, botocoreGet, botocoreList} {
		_, _, err := receive(verifierAt(exampleTime), parseRequest(t, line+" HTTP/1.1\nHost: h\n\n"))
		wantError(t, line, err, nil)
	}
	r := parseRequest(t, botocorePut+"&cache-control=x HTTP/1.1\nHost: h\n\n")
	_, _, err := receive(verifierAt(exampleTime), r)
	if err != nil || len(r.Header) != 2 || r.Header.Get("X-Amz-Meta-Note") != "a b" || r.Header.Get("Content-Type") != "text/plain" {
		t.Errorf("got %v, %v", r.Header, err)
	}
}

func TestAVersion2URLCannotBeGivenAnotherMeaning(t *testing.T) {
	refuses := func(line, header string, want error) {
		r := parseRequest(t, line+" HTTP/1.1\nHost: h\n"+header+"\n")
		before := len(r.Header)
		_, _, err := receive(verifierAt(exampleTime), r)
		wantError(t, line+" "+header, err, want)
		if len(r.Header) != before {
			t.Errorf("%s: unverified headers were copied: %v", line, r.Header)
		}
	}
	for _, added := range []string{
		"acl", "%61cl", "tagging", "compose", "attributes", "undelete", "rollback", "job=1", "versionId=1",
		"uploadId=1", "retention", "response-content-type=text/html", "X-Amz-Copy-Source=b/k",
	} {
		refuses(botocorePut+"&"+added, "", s3err.SignatureDoesNotMatch)
	}
	refuses(botocorePut, "x-amz-acl: public-read\n", s3err.SignatureDoesNotMatch)
	refuses(botocorePut, "Content-Type: text/html\n", s3err.SignatureDoesNotMatch)
	refuses(botocorePut, "x-amz-meta-note: c\n", s3err.AccessDenied)
	refuses(botocorePut+"&x-amz-meta-a=1%0Ax-amz-meta-b:2", "", s3err.InvalidArgument)
	folded := strings.NewReplacer("versionId=v1&", "", "text%2Fplain", "text%2Fplain%26versionId%3Dv1").Replace(botocoreGet)
	refuses(folded, "", s3err.AccessDenied)
}
