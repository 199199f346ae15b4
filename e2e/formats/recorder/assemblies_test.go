//go:build record

package recorder

import (
	"crypto/md5"
	"fmt"
	"strconv"
	"strings"

	"cairn/storage"
	"cairn/storage/storagetest/must"
)

// assemblies holds what shares bytes: copies, composites, appends and multipart uploads.
func (r *recorder) assemblies() {
	b := r.newBucket("assembled", "Enabled")
	head, block := b.put("head", text("a heading", 40)), b.put("block", text("a block", twoBlocks))
	b.note(b.send(b.as, "PUT /assembled/copy", "", headers{"X-Amz-Copy-Source": "content/in-file"}),
		entry{key: "copy", content: text("a file", inFile), etag: etagOf(text("a file", inFile))})

	large := b.compose("large", block, block, block, block, block)
	nested := b.compose("nested", head, large, head)
	nested.headers["X-Goog-Component-Count"] = "7"
	r.served(page("/buckets/assembled/object?key=nested", large.id, head.id))

	// Purging the longest append lets the collector trim the list that they share.
	log := b.append(b.append(b.put("log", "one\n"), "two\n"), "three\n")
	b.remove(b.append(log, "purged\n"))
	must.Get(r.store.Collect(r.ctx, 0))(b.t)
	b.remove(b.compose("released", head, b.put("part-of-released", text("released", inFile))))

	b.finishedUploads(large)
	b.expectAll()
	b.unfinishedUploads(large)
	for _, e := range []*entry{log, nested} {
		r.continued(probe{S3: "PUT " + b.path(e.key), As: "ada", Body: "more\n", Header: appendAt(e)}, holds(b.path(e.key), e.content+"more\n"))
	}
}

func (b *bucket) compose(key string, sources ...*entry) *entry {
	var components, content string
	for _, source := range sources {
		components, content = components+"<Component><Name>"+source.key+"</Name></Component>", content+source.content
	}
	reply := b.send(b.as, "PUT "+b.path(key)+"?compose", "<ComposeRequest>"+components+"</ComposeRequest>", nil)
	return b.note(reply, entry{key: key, content: content, etag: reply.Header.Get("ETag"), headers: headers{"X-Goog-Hash": "crc32c=" + checksumOf("crc32c", content)}})
}

func appendAt(e *entry) headers {
	return headers{"X-Amz-Write-Offset-Bytes": strconv.Itoa(len(e.content))}
}

func (b *bucket) append(e *entry, more string) *entry {
	reply := b.send(b.as, "PUT "+b.path(e.key), more, appendAt(e))
	return b.note(reply, entry{key: e.key, content: e.content + more, etag: reply.Header.Get("ETag")})
}

// startUpload returns the path that names the upload.
func (b *bucket) startUpload(key string, header headers) string {
	return b.path(key) + "?uploadId=" + b.send(b.as, "POST "+b.path(key)+"?uploads", "", header).Fields()["UploadId"][0]
}

// copiedPart makes a part of the least size without storing that much. It returns the request, and the part's content.
func (b *bucket) copiedPart(upload string, number int, source *entry) (probe, string) {
	return probe{S3: fmt.Sprint("PUT ", upload, "&partNumber=", number), As: b.as, Header: headers{
		"X-Amz-Copy-Source": b.name + "/" + source.key, "X-Amz-Copy-Source-Range": fmt.Sprintf("bytes=%d-%d", number, number+storage.MinPartBytes-1),
	}}, source.content[number:][:storage.MinPartBytes]
}

// completion returns the body that completes an upload, and the ETag that S3 gives the result.
func completion(parts ...string) (body, etag string) {
	sums := md5.New()
	for i, part := range parts {
		body += fmt.Sprintf("<Part><PartNumber>%d</PartNumber><ETag>%s</ETag></Part>", i+1, etagOf(part))
		sum := md5.Sum([]byte(part))
		sums.Write(sum[:])
	}
	return "<CompleteMultipartUpload>" + body + "</CompleteMultipartUpload>", fmt.Sprintf(`"%x-%d"`, sums.Sum(nil), len(parts))
}

func (b *bucket) finishedUploads(source *entry) {
	upload, last := b.startUpload("multipart", headers{"X-Amz-Checksum-Algorithm": "SHA256"}), text("a last part", 100)
	request, first := b.copiedPart(upload, 1, source)
	b.send(b.as, request.S3, "", request.Header)
	b.send(b.as, "PUT "+upload+"&partNumber=2", last, nil)
	body, etag := completion(first, last)
	b.note(b.send(b.as, "POST "+upload, body, nil), entry{key: "multipart", content: first + last, etag: etag, headers: headers{
		"X-Amz-Checksum-Sha256": checksumOf("sha256", string(rawSum("sha256", first))+string(rawSum("sha256", last))) + "-2",
	}})
	b.served(holds("/assembled/multipart?partNumber=2", last), probe{
		S3: "GET /assembled/multipart?attributes", As: b.as, Header: headers{"X-Amz-Object-Attributes": "ObjectParts"},
		Fields: fields{"ObjectParts/Part/ChecksumSHA256": {checksumOf("sha256", first), checksumOf("sha256", last)}},
	})
	// A client that lost the reply can still repeat the completion.
	b.continued(probe{S3: "POST " + upload, As: b.as, Body: body, Fields: fields{}.Add("ETag", etag)})
}

func (b *bucket) unfinishedUploads(source *entry) {
	upload, last := b.startUpload("unfinished", headers{
		"X-Amz-Checksum-Algorithm": "CRC32", "X-Amz-Checksum-Type": "FULL_OBJECT",
		"Content-Type": "video/mp4", "X-Amz-Tagging": "take=3", "X-Amz-Acl": "public-read",
	}), text("a third part", inFile)
	request, first := b.copiedPart(upload, 1, source)
	b.send(b.as, request.S3, "", request.Header)
	b.send(b.as, "PUT "+upload+"&partNumber=3", last, nil)
	fromConsole := must.Get(b.store.ResumeUpload(b.ctx, b.users[b.as], storage.NewUpload{Bucket: b.name, Key: "from-the-console", FileSize: 1 << 30}))(b.t)
	_, id, _ := strings.Cut(upload, "=")
	b.served(
		probe{S3: "GET /assembled?uploads", As: b.as, Fields: fields{"Upload/Key": {"from-the-console", "unfinished"}, "Upload/UploadId": {fromConsole.ID.String(), id}}},
		probe{S3: "GET " + upload, As: b.as, Fields: fields{"Part/PartNumber": {"1", "3"}, "Part/ETag": {etagOf(first), etagOf(last)}}},
	)

	missing, second := b.copiedPart(upload, 2, source)
	body, etag := completion(first, second, last)
	whole := first + second + last
	b.continued(missing, probe{S3: "POST " + upload, As: b.as, Body: body}, probe{
		S3: "GET /assembled/unfinished", Header: headers{"X-Amz-Checksum-Mode": "ENABLED"}, SHA256: digest(whole),
		Headers: headers{"ETag": etag, "Content-Type": "video/mp4", "X-Amz-Tagging-Count": "1", "X-Amz-Checksum-Crc32": checksumOf("crc32", whole)},
	})
}
