package s3_test

import (
	"encoding/base64"
	"encoding/hex"
	"net/url"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"

	"github.com/aws/aws-sdk-go-v2/service/s3/types"
)

// digests has each algorithm's digest of no bytes and of "a", in hexadecimal.
var digests = map[types.ChecksumAlgorithm]struct{ ofNothing, ofA string }{
	"CRC32":     {"00000000", "e8b7be43"},
	"CRC32C":    {"00000000", "c1d04330"},
	"CRC64NVME": {"0000000000000000", "8c2f8445b4cbfc3c"},
	"MD5":       {"d41d8cd98f00b204e9800998ecf8427e", "0cc175b9c0f1b6a831c399e269772661"},
	"SHA1":      {"da39a3ee5e6b4b0d3255bfef95601890afd80709", "86f7e437faa5a7fce15d1ddcb9eaeaea377667b8"},
	"SHA256":    {"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855", "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb"},
	"SHA512": {
		"cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e",
		"1f40fc92da241694750979ee6cf582f2d5d7d28e18335de05abc54d0560e0f5302860c652bf08d560252aa5e74210546f369fbbbce8c12cfc7957b2652fe9a75",
	},
	"XXHASH64":  {"ef46db3751d8e999", "d24ec4f1a98c6e5b"},
	"XXHASH3":   {"2d06800538d394c2", "e6c632b61e964e1f"},
	"XXHASH128": {"99aa06d3014798d86001c324468d497f", "a96faf705af16834e6c632b61e964e1f"},
}

func inBase64(t *testing.T, digest string) string {
	return base64.StdEncoding.EncodeToString(must.Get(hex.DecodeString(digest))(t))
}

func TestEveryChecksumOfTheSDKIsVerifiedKeptAndListed(t *testing.T) {
	s := newSite(t)
	for _, algorithm := range types.ChecksumAlgorithm("").Values() {
		known, found := digests[algorithm]
		if !found {
			t.Errorf("the SDK has a new checksum algorithm, %s", algorithm)
			continue
		}
		name, right := string(algorithm), inBase64(t, known.ofA)
		header := "X-Amz-Checksum-" + name
		want(t, name+" wrong", s.raw("PUT", "/bucket/k", "a", header, inBase64(t, known.ofNothing)).outcome(), "400 BadDigest")
		want(t, name+" right", s.raw("PUT", "/bucket/k", "a", header, right).header.Get(header), right)
		want(t, name+" read", s.raw("GET", "/bucket/k", "", "X-Amz-Checksum-Mode", "ENABLED").header.Get(header), right)
		want(t, name+" by range", s.raw("GET", "/bucket/k", "", "X-Amz-Checksum-Mode", "ENABLED", "Range", "bytes=0-9").header.Get(header), right)
		want(t, name+" listed", s.listedChecksums("k"), strings.Repeat(name+" FULL_OBJECT;", 3))
	}
	s.raw("PUT", "/bucket/plain", "a")
	want(t, "where the writer chose none", s.listedChecksums("plain"), strings.Repeat("CRC32C FULL_OBJECT;", 3))
}

// listedChecksums is what each of the three listings says of a key.
func (s *site) listedChecksums(key string) (all string) {
	for _, listing := range []string{"", "&list-type=2", "&versions"} {
		got := s.raw("GET", "/bucket?prefix="+key+listing, "")
		all += got.element("ChecksumAlgorithm") + " " + got.element("ChecksumType") + ";"
	}
	return all
}

func TestACompositeChecksumHasItsCountEverywhereButInAttributes(t *testing.T) {
	s := newSite(t)
	upload := s.startUpload("k", "X-Amz-Checksum-Algorithm", "MD5").target
	s.raw("PUT", upload+"&partNumber=1", "a")
	completed := s.raw("POST", upload, partXML)
	// A multipart ETag is the composite MD5.
	composite := inBase64(t, strings.TrimSuffix(strings.Trim(completed.element("ETag"), `"`), "-1"))
	want(t, "the completion", completed.element("ChecksumMD5"), composite+"-1")
	want(t, "a read", s.raw("HEAD", "/bucket/k", "", "X-Amz-Checksum-Mode", "ENABLED").header.Get("X-Amz-Checksum-Md5"), composite+"-1")
	attributes := s.raw("GET", "/bucket/k?attributes", "", "X-Amz-Object-Attributes", "Checksum")
	want(t, "the attributes", attributes.element("ChecksumMD5")+" "+attributes.element("ChecksumType"), composite+" COMPOSITE")
	want(t, "the listings", s.listedChecksums("k"), strings.Repeat("MD5 COMPOSITE;", 3))

	marker := s.raw("DELETE", "/bucket/k", "").header.Get("X-Amz-Version-Id")
	s.raw("DELETE", "/bucket/k?versionId="+marker, "")
	want(t, "the listings after an undelete", s.listedChecksums("k"), strings.Repeat("MD5 COMPOSITE;", 3))
}

func TestAnUploadThatChoseNoAlgorithmCompletesWithAChecksum(t *testing.T) {
	s := newSite(t)
	crc32, crc32c := inBase64(t, digests["CRC32"].ofA), inBase64(t, digests["CRC32C"].ofA)
	withCRC32 := []string{"X-Amz-Checksum-Crc32", crc32}
	for _, c := range []struct {
		name, algorithm, value string
		part                   []string
		outcome, kept          string
	}{
		{"parts without checksums", "CRC32", crc32, nil, "200", ""},
		{"parts with another algorithm", "SHA256", inBase64(t, digests["SHA256"].ofA), withCRC32, "200", ""},
		{"a composite that the parts do not confirm", "CRC32", crc32 + "-2", withCRC32, "200", ""},
		{"parts that confirm it", "CRC32", crc32, withCRC32, "200", crc32},
		{"the checksum that every part has", "CRC32C", crc32c, nil, "200", crc32c},
		{"other bytes than were meant", "CRC32C", crc32, nil, "400 BadDigest", ""},
	} {
		upload := s.startUpload("k").target
		s.raw("PUT", upload+"&partNumber=1", "a", c.part...)
		got := s.raw("POST", upload, partXML, "X-Amz-Checksum-"+c.algorithm, c.value)
		want(t, c.name, got.outcome(), c.outcome)
		want(t, c.name+": the checksum kept", got.element("Checksum"+c.algorithm), c.kept)
	}
}

func TestAPresignedChecksumOfNothingIsIgnoredAndAnyOtherEnforced(t *testing.T) {
	s := newSite(t)
	upload := s.startUpload("big", "X-Amz-Checksum-Algorithm", "SHA256").target
	for algorithm, known := range digests {
		query := func(digest string) string {
			return "x-amz-sdk-checksum-algorithm=" + string(algorithm) + "&x-amz-checksum-" + strings.ToLower(string(algorithm)) + "=" + url.QueryEscape(inBase64(t, digest))
		}
		name := string(algorithm)
		want(t, name+" of nothing", s.send(s.presign("PUT", "/bucket/k?"+query(known.ofNothing), name)).outcome(), "200")
		want(t, name+" of nothing, on a part", s.send(s.presign("PUT", upload+"&partNumber=1&"+query(known.ofNothing), "a")).outcome(), "200")
		want(t, name+" of other bytes", s.send(s.presign("PUT", "/bucket/k?"+query(known.ofA), "b")).outcome(), "400 BadDigest")
		want(t, name+": the object", s.get("k"), name)
		want(t, name+" of the right bytes", s.send(s.presign("PUT", "/bucket/k?"+query(known.ofA), "a")).outcome(), "200")
	}
}
