package s3_test

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

const attachLine = `{"family": "f", "term": 4294967297, "state": {"acl_seq": "00000000000000000000000000000001",` +
	` "settings_seq": "00000000000000000000000000000001", "settings": {"versioning": "enabled"}}}` + "\n"

func signsLine(line string) []string {
	return []string{"X-Amz-Cairn-Line-Sha256", fmt.Sprintf("%x", sha256.Sum256([]byte(line)))}
}

func TestACallFromASiteCountsOnlyWithTheLineThatWasSigned(t *testing.T) {
	s := newSite(t)
	admin := must.Get(s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{Name: "root", Email: "root@example.test", Admin: true}))(t)
	link := s.withKey(must.Get(s.accounts.CreateAccessKey(t.Context(), accounts.Operator, admin.ID, accounts.NewAccessKey{}))(t))
	attach := func(bucket, signed, rest string) string {
		link.raw("POST", "/"+bucket+"?replica=attach", attachLine+rest, signsLine(signed)...)
		return fmt.Sprint(link.raw("HEAD", "/"+bucket, "").status)
	}
	want(t, "another line", attach("altered", "{}\n", ""), "404")
	want(t, "another line, with bytes after it", attach("padded", "{}\n", strings.Repeat(" ", 1<<16)), "404")
	want(t, "no digest", link.raw("POST", "/bare?replica=attach", attachLine).code(), "InvalidRequest")
	want(t, "the signed line", attach("signed", attachLine, ""), "200")
}
