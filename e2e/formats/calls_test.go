package formats_test

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/handlers/s3/auth"
)

// listenForCalls checks what the site sends out, which is the only use of the webhook's and the links' sealed secrets.
func listenForCalls(t *testing.T, record formats.Record, network *formats.Network) (await func()) {
	var announced, linked atomic.Bool
	network.Up(formats.WebhookHost, http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		defer announced.Store(true)
		body, _ := io.ReadAll(r.Body)
		mac := hmac.New(sha256.New, []byte(record.WebhookSecret))
		fmt.Fprintf(mac, "%s.%s", r.Header.Get("Cairn-Timestamp"), body)
		want := formats.Probe{Fields: record.Announcement, Headers: map[string]string{"Cairn-Signature": fmt.Sprintf("sha256=%x", mac.Sum(nil))}}
		if found := differences(want, formats.Reply{Header: r.Header, Body: body}); found != nil {
			t.Errorf("the announcement: %q", found)
		}
	}))
	verifier := auth.Verifier{Now: time.Now, Secret: func(context.Context, string) (string, error) { return record.LinkKey.Secret, nil }}
	network.Up(formats.MirrorHost, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		defer linked.Store(true)
		if signed, err := verifier.Request(r, ""); err != nil || signed.KeyID != record.LinkKey.ID {
			t.Errorf("a link's call is not signed with its key: %v", err)
		}
		w.WriteHeader(http.StatusServiceUnavailable)
	}))
	return func() {
		harness.WaitFor(t, "the webhook to be called", announced.Load)
		harness.WaitFor(t, "a link to call", linked.Load)
	}
}
