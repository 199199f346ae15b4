package harness

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/s3"
)

// Key is an access key, as the command line reports it.
type Key struct {
	ID     string `json:"access_key"`
	Secret string `json:"secret_key"`
}

// Retrieve makes a Key the SDK's only source of credentials.
func (k Key) Retrieve(context.Context) (aws.Credentials, error) {
	return aws.Credentials{AccessKeyID: k.ID, SecretAccessKey: k.Secret}, nil
}

// AddUserWithKey adds a user whose address is NAME@example.com.
func (s *Site) AddUserWithKey(name string) (key Key) {
	s.t.Helper()
	Must(s.t, json.Unmarshal([]byte(s.MustRun("user", "add", name, "--email", name+"@example.com", "--key", "--json")), &key))
	return key
}

// S3Client has the SDK's usual checksums, but never retries: that would hide a fault.
func (s *Server) S3Client(key Key, adjust ...func(*s3.Options)) *s3.Client {
	transport := &http.Transport{MaxIdleConnsPerHost: 64, ExpectContinueTimeout: timeout}
	s.t.Cleanup(transport.CloseIdleConnections)
	return s3.New(s3.Options{
		BaseEndpoint: &s.S3URL, Region: "us-east-1", UsePathStyle: true, Credentials: key,
		HTTPClient: &http.Client{Transport: transport, Timeout: timeout}, Retryer: aws.NopRetryer{},
		RequestChecksumCalculation: aws.RequestChecksumCalculationWhenSupported,
		ResponseChecksumValidation: aws.ResponseChecksumValidationWhenSupported,
	}, adjust...)
}
