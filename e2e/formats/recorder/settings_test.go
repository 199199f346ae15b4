//go:build record

package recorder

import (
	"net/http"
	"strings"

	"cairn/e2e/formats"
	"cairn/storage"
	"cairn/storage/storagetest/must"
)

// No rule that is enabled takes anything for a century.
const (
	lifecycle = `<LifecycleConfiguration>
<Rule><ID>filtered</ID><Filter><And><Prefix>logs/</Prefix><Tag><Key>kind</Key><Value>log</Value></Tag><ObjectSizeGreaterThan>1</ObjectSizeGreaterThan><ObjectSizeLessThan>900</ObjectSizeLessThan></And></Filter><Status>Enabled</Status><Expiration><Days>36500</Days></Expiration><NoncurrentVersionExpiration><NoncurrentDays>36600</NoncurrentDays><NewerNoncurrentVersions>3</NewerNoncurrentVersions></NoncurrentVersionExpiration></Rule>
<Rule><ID>dated</ID><Prefix>dated/</Prefix><Status>Enabled</Status><Expiration><Date>2200-01-01T00:00:00.000Z</Date></Expiration></Rule>
<Rule><ID>leftovers</ID><Filter><Prefix>tmp/</Prefix></Filter><Status>Enabled</Status><Expiration><ExpiredObjectDeleteMarker>true</ExpiredObjectDeleteMarker></Expiration><AbortIncompleteMultipartUpload><DaysAfterInitiation>7</DaysAfterInitiation></AbortIncompleteMultipartUpload></Rule>
<Rule><ID>switched off</ID><Filter><Prefix></Prefix></Filter><Status>Disabled</Status><Expiration><Days>1</Days></Expiration></Rule>
<Rule><ID>spelled out</ID><Filter><And><Tag><Key>z</Key><Value>1</Value></Tag><Tag><Key>a</Key><Value>2</Value></Tag></And></Filter><Status>Disabled</Status><Expiration><Days>1</Days><ExpiredObjectDeleteMarker>false</ExpiredObjectDeleteMarker></Expiration></Rule>
</LifecycleConfiguration>`
	cors = `<CORSConfiguration><CORSRule><ID>app</ID><AllowedOrigin>https://*.example.com</AllowedOrigin><AllowedMethod>GET</AllowedMethod><AllowedMethod>PUT</AllowedMethod><AllowedHeader>x-amz-*</AllowedHeader><ExposeHeader>ETag</ExposeHeader><MaxAgeSeconds>600</MaxAgeSeconds></CORSRule></CORSConfiguration>`
	tags = `<Tagging><TagSet><Tag><Key>cost centre</Key><Value>Zürich</Value></Tag><Tag><Key>empty</Key><Value></Value></Tag></TagSet></Tagging>`

	ownership         = `<OwnershipControls><Rule><ObjectOwnership>ObjectWriter</ObjectOwnership></Rule></OwnershipControls>`
	publicAccessBlock = `<PublicAccessBlockConfiguration><BlockPublicAcls>false</BlockPublicAcls></PublicAccessBlockConfiguration>`
)

// echoes is a probe that must be answered with the document that was sent.
func echoes(path, document string) probe {
	sent := formats.Reply{Header: http.Header{"Content-Type": {"application/xml"}}, Body: []byte(document)}
	return probe{S3: "GET " + path, As: "ada", Fields: sent.Fields()}
}

func (r *recorder) settings() {
	r.send("ada", "PUT /settings", "<CreateBucketConfiguration><LocationConstraint>eu-north-1</LocationConstraint></CreateBucketConfiguration>", nil)
	b := &bucket{recorder: r, name: "settings", as: "ada"}
	b.setVersioning("Enabled")
	r.served(probe{S3: "HEAD /settings", As: "ada", Headers: headers{"X-Amz-Bucket-Region": "eu-north-1"}})
	for _, setting := range [][2]string{{"lifecycle", lifecycle}, {"cors", cors}, {"tagging", tags}, {"ownershipControls", ownership}, {"publicAccessBlock", publicAccessBlock}} {
		document := strings.ReplaceAll(setting[1], "\n", "")
		b.configure(setting[0], document)
		r.served(echoes("/settings?"+setting[0], document))
	}
	b.put("dated/report", "due in 2200").headers["X-Amz-Expiration"] = `expiry-date="Wed, 01 Jan 2200 00:00:00 GMT", rule-id="dated"`
	b.send("ada", "PUT "+b.pathOf(b.put("retagged", "tagged later"))+"&tagging", tags, nil)
	r.served(echoes("/settings/retagged?tagging", tags))
	b.expectAll()

	r.quotas()
	guarded, withCode := r.newBucket("guarded", "Enabled"), r.users["ada"]
	kept := guarded.put("kept", "needs a code to purge")
	withCode.SecondFactor = true
	must.OK(b.t, r.store.SetMFADelete(r.ctx, withCode, guarded.name, true, ""))
	r.served(probe{S3: "DELETE " + guarded.pathOf(kept), As: "ada", Status: http.StatusForbidden}, guarded.download(kept))

	// Its usage, its traffic and its log outlive a bucket.
	gone := r.newBucket("deleted-bucket", "")
	gone.remove(gone.put("file", "was here"))
	r.send("ada", "DELETE /deleted-bucket", "", nil)
	r.served(probe{S3: "HEAD /deleted-bucket", As: "ada", Status: http.StatusNotFound})
}

func (r *recorder) quotas() {
	refused := func(line, body string) probe {
		return probe{S3: line, As: "ben", Body: body, Status: http.StatusForbidden, Fields: fields{}.Add("Code", "QuotaExceeded")}
	}
	r.send("ben", "PUT /limited", "", nil)
	r.send("ben", "PUT /limited/first", "12345", nil)
	must.OK(r.t, r.store.SetQuota(r.ctx, r.users["ada"], "limited", storage.Quota{Bytes: 10, Objects: 2}))
	r.served(refused("PUT /limited/second", "123456"))
	r.continued(probe{S3: "PUT /limited/second", As: "ben", Body: "1234"}, refused("PUT /limited/third", ""))
}
