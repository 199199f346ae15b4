package bench_test

import (
	"bufio"
	"bytes"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"strings"
	"time"

	"cairn/e2e/harness"
)

// client is one connection to an S3 endpoint. It signs and writes its own
// requests, since an SDK would take more of the machine than the server does.
type client struct {
	address, bucket string
	key             harness.Key

	conn       net.Conn
	replies    *bufio.Reader
	buffer     []byte
	day        string
	signingKey []byte
}

func mac(key []byte, text string) []byte {
	hash := hmac.New(sha256.New, key)
	hash.Write([]byte(text))
	return hash.Sum(nil)
}

// head signs a request. The target's query must be sorted and escaped already, and so must the pairs of headers.
func (c *client) head(method, target string, length int, header []string) []byte {
	now := time.Now().UTC().Format("20060102T150405Z")
	if now[:8] != c.day {
		c.day, c.signingKey = now[:8], mac(mac(mac(mac([]byte("AWS4"+c.key.Secret), now[:8]), "us-east-1"), "s3"), "aws4_request")
	}
	key, query, _ := strings.Cut(target, "?")
	path := strings.TrimSuffix("/"+c.bucket+"/"+key, "/")
	if query != "" && !strings.Contains(query, "=") {
		query += "="
	}
	lines := []string{"host:" + c.address, "x-amz-content-sha256:UNSIGNED-PAYLOAD", "x-amz-date:" + now}
	for pair := range slices.Chunk(header, 2) {
		lines = append(lines, strings.ToLower(pair[0])+":"+pair[1])
	}
	slices.Sort(lines)
	names := make([]string, len(lines))
	for i, line := range lines {
		names[i], _, _ = strings.Cut(line, ":")
	}
	signed, scope := strings.Join(names, ";"), c.day+"/us-east-1/s3/aws4_request"
	canonical := sha256.Sum256([]byte(method + "\n" + path + "\n" + query + "\n" + strings.Join(lines, "\n") + "\n\n" + signed + "\nUNSIGNED-PAYLOAD"))
	signature := mac(c.signingKey, fmt.Sprintf("AWS4-HMAC-SHA256\n%s\n%s\n%x", now, scope, canonical))
	return fmt.Appendf(nil, "%s %s HTTP/1.1\r\n%s\r\ncontent-length:%d\r\nauthorization:AWS4-HMAC-SHA256 Credential=%s/%s, SignedHeaders=%s, Signature=%x\r\n\r\n",
		method, strings.TrimSuffix(path+"?"+query, "?"), strings.Join(lines, "\r\n"), length, c.key.ID, scope, signed, signature)
}

// call copies a successful reply's body to w. Any other reply is an error.
func (c *client) call(method, target string, body []byte, w io.Writer, header ...string) (_ http.Header, err error) {
	if c.conn == nil {
		if c.conn, err = new(net.Dialer).DialContext(context.Background(), "tcp", c.address); err != nil {
			return nil, err
		}
		c.replies, c.buffer = bufio.NewReaderSize(c.conn, 16<<10), make([]byte, 256<<10)
	}
	if _, err := (&net.Buffers{c.head(method, target, len(body), header), body}).WriteTo(c.conn); err != nil {
		return nil, err
	}
	response, err := http.ReadResponse(c.replies, &http.Request{Method: method})
	if err != nil {
		return nil, err
	}
	if response.Close {
		defer c.close()
	}
	defer response.Body.Close()
	if response.StatusCode >= http.StatusMultipleChoices {
		reason, _ := io.ReadAll(response.Body)
		return nil, fmt.Errorf("%s %s: %s: %s", method, target, response.Status, reason)
	}
	_, err = io.CopyBuffer(struct{ io.Writer }{w}, response.Body, c.buffer)
	return response.Header, err
}

func (c *client) close() {
	if c.conn != nil {
		_ = c.conn.Close()
		c.conn = nil
	}
}

// comparer is a writer that fails unless it is given exactly its bytes.
type comparer struct{ rest []byte }

func (c *comparer) Write(data []byte) (int, error) {
	rest, same := bytes.CutPrefix(c.rest, data)
	if !same {
		return 0, errors.New("other bytes came back than were stored")
	}
	c.rest = rest
	return len(data), nil
}

// expect fails unless a key holds these bytes.
func (c *client) expect(target string, content []byte) error {
	got := &comparer{rest: content}
	if _, err := c.call(http.MethodGet, target, nil, got); err != nil || len(got.rest) == 0 {
		return err
	}
	return fmt.Errorf("%s came back %d bytes short", target, len(got.rest))
}
