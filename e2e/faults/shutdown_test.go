package faults_test

import (
	"net/http"
	"strings"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

func TestShutdownFinishesTheUploadsAndDownloadsInFlight(t *testing.T) {
	n, content := startSite(t), noise(newRandom(0), tooLongToBuffer/2)
	n.must(http.MethodPut, versioned+"/half", content)
	half := strings.Repeat("<Component><Name>half</Name></Component>", 2)
	n.must(http.MethodPut, versioned+"/down?compose", []byte("<ComposeRequest>"+half+"</ComposeRequest>"))
	finishDownload, err := n.beginDownload(versioned + "/down")
	harness.Must(t, err)
	finishUpload, err := n.beginUpload(versioned+"/up", content[:1<<20])
	harness.Must(t, err)

	n.Signal(syscall.SIGTERM)
	harness.WaitFor(t, "the S3 port to close", func() bool {
		_, err := n.call(http.MethodHead, versioned, nil)
		return err != nil && statusOf(err) == 0
	})
	harness.Must(t, finishUpload())
	harness.Must(t, finishDownload(append(content, content...)))
	if code := n.Wait(); code != 0 {
		t.Errorf("exit status %d", code)
	}
	n.Restart()
	n.expect(versioned+"/up", content[:1<<20])
}
