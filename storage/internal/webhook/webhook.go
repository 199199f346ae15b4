// Package webhook posts signed JSON to an address that an admin chose.
package webhook

import (
	"bytes"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"time"
)

// Timeout bounds a whole call.
const Timeout = 10 * time.Second

var client = &http.Client{
	Timeout:       Timeout,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Target is an address, and the secret shared with it.
type Target struct{ URL, Secret string }

// Post sends a message, and succeeds on a 2xx reply. Its error contains neither the address's path, which
// may be a token, nor anything that the receiver wrote.
func (t Target) Post(ctx context.Context, now time.Time, message any) error {
	body, err := json.Marshal(message)
	if err != nil {
		return err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, t.URL, bytes.NewReader(body))
	if err != nil {
		return errors.New("the address is not valid")
	}
	timestamp := strconv.FormatInt(now.Unix(), 10)
	mac := hmac.New(sha256.New, []byte(t.Secret))
	mac.Write([]byte(timestamp + "." + string(body)))
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Cairn")
	request.Header.Set("Cairn-Timestamp", timestamp)
	request.Header.Set("Cairn-Signature", fmt.Sprintf("sha256=%x", mac.Sum(nil)))
	request.Close = true // Calls are rare.
	response, err := client.Do(request)
	if err != nil {
		return describeFailure(err)
	}
	defer response.Body.Close()
	switch status := response.StatusCode; status / 100 {
	case 2:
		return nil
	case 3:
		return fmt.Errorf("it answered %d, and redirects are not followed", status)
	default:
		return fmt.Errorf("it answered %d %s", status, http.StatusText(status))
	}
}

// describeFailure replaces the HTTP client's error, which quotes the address, with one that is safe to show.
func describeFailure(err error) error {
	if failure, ok := errors.AsType[*url.Error](err); ok && failure.Timeout() {
		return fmt.Errorf("it did not answer within %s", Timeout)
	}
	if cause, ok := errors.AsType[*net.OpError](err); ok {
		return fmt.Errorf("it could not be reached: %w", cause)
	}
	if cause, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return cause
	}
	return errors.New("its answer was not HTTP, or was cut off")
}
