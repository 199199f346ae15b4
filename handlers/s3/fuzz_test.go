package s3

import (
	"encoding/xml"
	"strings"
	"testing"
	"unicode/utf8"
)

func FuzzARangeStaysInsideTheObject(f *testing.F) {
	for _, seed := range []string{"bytes=0-0", "bytes=-0", "bytes=-", "bytes=5-", "bytes=-99", "bytes=+1-2", "bytes=0-9223372036854775807", "x"} {
		f.Add(seed, uint32(5))
		f.Add(seed, uint32(0))
	}
	f.Fuzz(func(t *testing.T, header string, size uint32) {
		selected, partial, err := parseRange(header, int64(size))
		if err == nil && (selected.offset < 0 || selected.length < 0 || selected.offset+selected.length > int64(size) || partial && selected.length == 0) {
			t.Errorf("%q of %d bytes selects %+v", header, size, selected)
		}
		if copied, err := parseCopyRange(header); err == nil && header != "" && (copied.offset < 0 || copied.length < 1) {
			t.Errorf("%q copies %+v", header, copied)
		}
	})
}

func FuzzAnyKeySurvivesXML(f *testing.F) {
	for _, seed := range []string{"a", "\x01", "\r\n", "]]>", "<![CDATA[&#1;]]>", "\uFDD00001", "\uFFFF", "&#x1;"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, key string) {
		x := newBareDocument("Object")
		x.text("Key", key)
		x.close(x.root)
		var read struct {
			XMLName xml.Name `xml:"Object"`
			Key     string
		}
		if err := decodeXML(x.body, &read); err != nil || utf8.ValidString(key) && read.Key != key {
			t.Errorf("%q came back as %q (error %v)", key, read.Key, err)
		}
	})
}

func FuzzACopySourceNamesABucketAndAKey(f *testing.F) {
	for _, seed := range []string{"b/k", "/b//k?versionId=null", "b%2Fk", "b/%", "b/k?versionId=", "/"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, header string) {
		if ref, err := parseCopySource(header); err == nil && (ref.Bucket == "" || ref.Key == "" || strings.Contains(ref.Bucket, "/")) {
			t.Errorf("%q names %+v", header, ref)
		}
	})
}
