package bench_test

import (
	"crypto/md5"
	"encoding/base64"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

func (c *client) fetch(method, target string, body []byte, header ...string) (string, error) {
	var reply strings.Builder
	_, err := c.call(method, target, body, &reply, header...)
	return reply.String(), err
}

// element returns the text of the first element with a name. A parser would cost more than the listing.
func element(document, name string) string {
	_, rest, _ := strings.Cut(document, "<"+name+">")
	text, _, _ := strings.Cut(rest, "</"+name+">")
	return text
}

// list fails unless the first page under a prefix has so many keys, starting with one.
func (c *client) list(prefix, first string, count int) error {
	page, err := c.fetch(http.MethodGet, "?list-type=2&prefix="+url.QueryEscape(prefix), nil)
	if got := strings.Count(page, "<Contents>"); err == nil && (got != count || element(page, "Key") != first) {
		err = fmt.Errorf("listing %s gave %d keys from %q", prefix, got, element(page, "Key"))
	}
	return err
}

// deleteBatch takes Object elements.
func (c *client) deleteBatch(objects []string) error {
	body := []byte("<Delete>" + strings.Join(objects, "") + "</Delete>")
	sum := md5.Sum(body)
	reply, err := c.fetch(http.MethodPost, "?delete", body, "Content-MD5", base64.StdEncoding.EncodeToString(sum[:]))
	if got := strings.Count(reply, "<Deleted>"); err == nil && got != len(objects) {
		err = fmt.Errorf("%d of %d were deleted: %.300s", got, len(objects), reply)
	}
	return err
}

// undeleteByScript does what an owner's script would: list the versions, then remove the markers in batches.
func (c *client) undeleteByScript(prefix string) (undeleted int, err error) {
	var markers []string
	for key, version, more := "", "", true; more; {
		query := url.Values{"prefix": {prefix}, "versions": {""}}
		if key != "" {
			query["key-marker"], query["version-id-marker"] = []string{key}, []string{version}
		}
		page, err := c.fetch(http.MethodGet, "?"+query.Encode(), nil)
		if err != nil {
			return 0, err
		}
		for _, marker := range strings.Split(page, "<DeleteMarker>")[1:] {
			markers = append(markers, "<Object><Key>"+element(marker, "Key")+"</Key><VersionId>"+element(marker, "VersionId")+"</VersionId></Object>")
		}
		key, version, more = element(page, "NextKeyMarker"), element(page, "NextVersionIdMarker"), element(page, "IsTruncated") == "true"
	}
	for batch := range slices.Chunk(markers, 1000) {
		if err := c.deleteBatch(batch); err != nil {
			return 0, err
		}
	}
	return len(markers), nil
}
