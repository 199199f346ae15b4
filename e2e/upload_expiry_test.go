package e2e_test

import (
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func TestTheServerExpiresAnAbandonedUpload(t *testing.T) {
	server := harness.Start(t, "--upload-expiry", "1s")
	client, bucket := server.S3Client(server.AddUserWithKey("ada")), new("films")
	_, err := client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: bucket})
	harness.Must(t, err)
	_, err = client.CreateMultipartUpload(t.Context(), &s3.CreateMultipartUploadInput{Bucket: bucket, Key: new("abandoned")})
	harness.Must(t, err)
	harness.WaitFor(t, "the upload to expire", func() bool {
		listed, err := client.ListMultipartUploads(t.Context(), &s3.ListMultipartUploadsInput{Bucket: bucket})
		harness.Must(t, err)
		return len(listed.Uploads) == 0
	})
}
