package e2e_test

import (
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func TestALinkOverTLSNeedsACertificateThatItTrusts(t *testing.T) {
	t.Parallel()
	certificate := harness.NewCertificate(t)
	home, away := harness.StartPeer(t, "home"), harness.StartPeer(t, "away", certificate.Flags()...)
	files := newSDKBucket(t, home.Client, "files")
	link := func() harness.Result {
		return home.RunWithInput(away.Key.Secret, "replica", "add", "files", "away", "--sync",
			"--endpoint", away.S3URL, "--bucket", "files", "--access-key", away.Key.ID, "--secret-stdin")
	}
	wantFailure(t, link(), 1, "certificate")

	home.Env = []string{"SSL_CERT_FILE=" + certificate.CertFile}
	home.Restart()
	if result := link(); result.Code != 0 {
		t.Fatalf("with the certificate trusted: %+v", result)
	}
	files.put("k", noise(100_000))
	there := away.S3Client(away.Key, func(o *s3.Options) { o.HTTPClient = certificate.Client() })
	sdkBucket{there, t, new("files")}.expect("k", nil, noise(100_000))
}
