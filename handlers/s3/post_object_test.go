package s3_test

import (
	"maps"
	"mime/multipart"
	"strings"

	"cairn/storage/storagetest/must"

	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
)

const (
	formBoundary = "boundary"
	formType     = "multipart/form-data; boundary=" + formBoundary
)

// postForm uploads "a" as a browser would. Fields come as names and values in turn.
func (c *client) postForm(key string, more ...string) reply {
	fields, conditions := map[string]string{"key": key}, []any{}
	for i := 0; i < len(more); i += 2 {
		fields[more[i]], conditions = more[i+1], append(conditions, map[string]string{more[i]: more[i+1]})
	}
	if c.Client != nil {
		maps.Copy(fields, must.Get(sdk.NewPresignClient(c.Client).PresignPostObject(c.t.Context(), &sdk.PutObjectInput{Bucket: bucket, Key: &key},
			func(options *sdk.PresignPostOptions) { options.Conditions = conditions }))(c.t).Values)
	}
	var body strings.Builder
	form := multipart.NewWriter(&body)
	must.OK(c.t, form.SetBoundary(formBoundary))
	for name, value := range fields {
		must.OK(c.t, form.WriteField(name, value))
	}
	must.Get(must.Get(form.CreateFormFile("file", "a.txt"))(c.t).Write([]byte("a")))(c.t)
	must.OK(c.t, form.Close())
	return c.anonymous().raw("POST", "/bucket", body.String(), "Content-Type", formType)
}
