package s3_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"cairn/storage/storagetest/must"
)

const afterADay = "<Expiration><Days>1</Days></Expiration>"

func lifecycleXML(rule string) string {
	return "<LifecycleConfiguration><Rule><ID>a rule</ID><Status>Enabled</Status>" + rule + "</Rule></LifecycleConfiguration>"
}

func TestLifecycleRulesComeBackAsTheyWereSent(t *testing.T) {
	s := newSite(t)
	rules := "<Rule><ID>a</ID><Prefix>logs/</Prefix><Status>Disabled</Status><Expiration><Date>2031-01-31T00:00:00.000Z</Date></Expiration>" +
		"<AbortIncompleteMultipartUpload><DaysAfterInitiation>2</DaysAfterInitiation></AbortIncompleteMultipartUpload></Rule>" +
		"<Rule><ID>b</ID><Filter><And><Prefix>p</Prefix><Tag><Key>k</Key><Value></Value></Tag><ObjectSizeGreaterThan>0</ObjectSizeGreaterThan>" +
		"<ObjectSizeLessThan>9</ObjectSizeLessThan></And></Filter><Status>Enabled</Status>" + afterADay +
		"<NoncurrentVersionExpiration><NoncurrentDays>3</NoncurrentDays><NewerNoncurrentVersions>4</NewerNoncurrentVersions></NoncurrentVersionExpiration></Rule>" +
		"<Rule><ID>c</ID><Filter><Prefix></Prefix></Filter><Status>Enabled</Status>" +
		"<Expiration><ExpiredObjectDeleteMarker>true</ExpiredObjectDeleteMarker></Expiration></Rule></LifecycleConfiguration>"
	want(t, "the put", s.raw("PUT", "/bucket?lifecycle", "<LifecycleConfiguration>"+rules).code(), "")
	if got := s.raw("GET", "/bucket?lifecycle", "").body; !strings.HasSuffix(got, `">`+rules) {
		t.Errorf("got %s", got)
	}
	want(t, "the delete", s.raw("DELETE", "/bucket?lifecycle", "").status, http.StatusNoContent)
	want(t, "the get", s.raw("GET", "/bucket?lifecycle", "").code(), "NoSuchLifecycleConfiguration")
}

func TestARuleThatIsUnclearOrUnsupportedIsRefusedWhole(t *testing.T) {
	s := newSite(t)
	const tagged = "<Filter><Tag><Key>k</Key><Value>v</Value></Tag></Filter>"
	noncurrent := func(inner string) string {
		return "<NoncurrentVersionExpiration>" + inner + "</NoncurrentVersionExpiration>"
	}
	keeping := func(count string) string {
		return noncurrent("<NoncurrentDays>1</NoncurrentDays><NewerNoncurrentVersions>" + count + "</NewerNoncurrentVersions>")
	}
	for code, rules := range map[string][]string{
		"NotImplemented": {
			"<Filter/>" + afterADay + "<Transition><Days>1</Days></Transition>", "<Filter/><NoncurrentVersionTransition/>",
			"<Filter><Suffix>.log</Suffix></Filter>" + afterADay, "<Filter><And><prefix>a</prefix></And></Filter>" + afterADay,
			"<Filter/>" + noncurrent("<NoncurrentDays>1</NoncurrentDays><Keep>5</Keep>"),
		},
		"MalformedXML": {
			afterADay, "<Prefix>a</Prefix><Filter/>" + afterADay, "<Filter>logs/</Filter>" + afterADay, "<Prefix>a</Prefix><Prefix/>" + afterADay,
			"<Prefix><Prefix>a</Prefix></Prefix>" + afterADay,
			"<Filter><Prefix>a</Prefix><ObjectSizeLessThan>5</ObjectSizeLessThan></Filter>" + afterADay,
			"<Filter/><Expiration><Days>1</Days><ExpiredObjectDeleteMarker>true</ExpiredObjectDeleteMarker></Expiration>",
			"<Filter/><Expiration><Days>soon</Days></Expiration>", "<Filter/>" + noncurrent("<NewerNoncurrentVersions>1</NewerNoncurrentVersions>"),
		},
		"InvalidArgument": {
			"<Filter/><Expiration><Days>0</Days></Expiration>", "<Filter/><Expiration><Days>9223372036854775807</Days></Expiration>",
			"<Filter/><Expiration><Date>2031-01-31T01:00:00Z</Date></Expiration>", "<Filter/>" + keeping("101"), "<Prefix>&#0;</Prefix>" + afterADay,
		},
		"InvalidRequest": {
			"<Filter/>", "<Prefix/>" + keeping("1"), tagged + "<Expiration><ExpiredObjectDeleteMarker>true</ExpiredObjectDeleteMarker></Expiration>",
			tagged + "<AbortIncompleteMultipartUpload><DaysAfterInitiation>1</DaysAfterInitiation></AbortIncompleteMultipartUpload>",
		},
		"InvalidTag": {"<Filter><Tag/></Filter>" + afterADay},
	} {
		for _, rule := range rules {
			want(t, rule, s.raw("PUT", "/bucket?lifecycle", lifecycleXML(rule)).code(), code)
		}
	}
	want(t, "the get", s.raw("GET", "/bucket?lifecycle", "").code(), "NoSuchLifecycleConfiguration")
}

func TestRepliesSayWhenARuleTakesAnObjectOrAnUpload(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket?lifecycle", lifecycleXML("<Prefix>tmp/</Prefix><Expiration><Date>2099-01-31T00:00:00Z</Date></Expiration>"+
		"<AbortIncompleteMultipartUpload><DaysAfterInitiation>2</DaysAfterInitiation></AbortIncompleteMultipartUpload>"))
	older, upload := s.put("tmp/k", "older"), s.startUpload("tmp/big")
	upload.part(1, "a")
	for _, got := range []reply{s.raw("POST", "/bucket/tmp/big?uploads", ""), s.raw("GET", upload.target, "")} {
		date := must.Get(http.ParseTime(got.header.Get("x-amz-abort-date")))(t)
		if left := time.Until(date); date.Hour() != 0 || left < 47*time.Hour || left > 72*time.Hour || got.header.Get("x-amz-abort-rule-id") != "a%20rule" {
			t.Errorf("got %v", got.header)
		}
	}
	for i, got := range []reply{
		s.raw("PUT", "/bucket/tmp/k", "x"), s.raw("GET", "/bucket/tmp/k", ""), s.raw("HEAD", "/bucket/tmp/k", ""),
		s.raw("PUT", "/bucket/tmp/copy", "", "X-Amz-Copy-Source", "bucket/tmp/k"), upload.complete(),
	} {
		want(t, fmt.Sprint("reply ", i), got.header.Get("x-amz-expiration"), `expiry-date="Sat, 31 Jan 2099 00:00:00 GMT", rule-id="a%20rule"`)
	}
	for _, got := range []reply{s.raw("PUT", "/bucket/kept", "x"), s.raw("HEAD", "/bucket/tmp/k?versionId="+older, "")} {
		want(t, "the header where no rule applies", got.header.Get("x-amz-expiration"), "")
	}
}
