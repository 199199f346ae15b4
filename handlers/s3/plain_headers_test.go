package s3_test

import (
	"fmt"
	"mime"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/storagetest/must"
)

// oddSpaces are the texts that signers put into different canonical forms.
var oddSpaces = []string{
	"9.41\u202fAM", "a\u00a0b", "a\u3000\u2003b", "a\u0085b", "a\u2028b", "\u00a0a\u00a0", "a\tb", "a \t b", "a   b", " a b ", "café",
}

func (s *site) putWith(key string, metadata storage.Metadata, tags map[string]string) {
	s.t.Helper()
	request := storage.PutRequest{Bucket: *bucket, Key: key, Body: strings.NewReader("x")}
	request.Metadata = metadata
	request.Tags = tags
	if _, err := s.store.Put(s.t.Context(), s.actor(), request); err != nil {
		s.t.Fatal(err)
	}
}

// sendAll sends the queue, and requires that nothing is left in it.
func (p *plainPair) sendAll() {
	p.t.Helper()
	for p.status().Unsent.Changes > 0 {
		p.send()
		if unsent := p.status().Unsent; unsent.Failing > 0 {
			p.t.Fatalf("%d changes are failing, such as %s", unsent.Failing, unsent.Error)
		}
	}
}

func decodeWords(t *testing.T, value string) string {
	t.Helper()
	decoded, err := new(mime.WordDecoder).DecodeHeader(value)
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

func TestAPlainServiceGetsEveryKindOfSpaceUnchanged(t *testing.T) {
	p := newPlainPair(t).link()
	for _, text := range oddSpaces {
		quoted := `; name="` + text + `"`
		p.putWith(text, storage.Metadata{
			ContentDisposition: "attachment" + quoted, ContentType: "image/png" + quoted, CacheControl: "private" + quoted,
			ContentLanguage: text, ContentEncoding: "x" + quoted, Expires: text, User: map[string]string{"note": "(" + text + ")"},
		}, map[string]string{"note": "a\u202fb  c"})
	}
	p.sendAll()
	for _, text := range oddSpaces {
		copied, quoted := p.service.object(text), `; name="`+text+`"`
		want(t, "Content-Disposition", copied.Metadata.ContentDisposition, "attachment"+quoted)
		want(t, "Content-Type", copied.Metadata.ContentType, "image/png"+quoted)
		want(t, "Cache-Control", copied.Metadata.CacheControl, "private"+quoted)
		want(t, "Content-Encoding", copied.Metadata.ContentEncoding, "x"+quoted)
		// HTTP itself drops the plain spaces at a value's ends.
		want(t, "Content-Language", copied.Metadata.ContentLanguage, strings.Trim(text, " "))
		want(t, "Expires", copied.Metadata.Expires, strings.Trim(text, " "))
		want(t, "the user metadata", decodeWords(t, copied.Metadata.User["note"]), "("+text+")")
		want(t, "the tag", copied.Tags["note"], "a\u202fb  c")
	}
	want(t, "repairs", must.Get(p.tryReconcile())(t), 0)
}

func TestAServiceThatTakesOnlySimpleHeadersGetsThemEncoded(t *testing.T) {
	p := newPlainPair(t).link()
	p.reject(http.StatusForbidden, "SignatureDoesNotMatch", func(r *http.Request) bool {
		all := fmt.Sprint(r.Header)
		return strings.Contains(all, "  ") || strings.ContainsFunc(all, func(char rune) bool { return char < ' ' || char > '~' })
	})
	const name = "Screenshot at 9.41\u202fAM.png"
	note := strings.Repeat("a\tb  é", 20)
	p.putWith("k", storage.Metadata{
		ContentDisposition: `attachment; filename="` + name + `"`, ContentType: "image/png;\tq=1", ContentLanguage: "é",
		User: map[string]string{"long": note, "spaces": "a  b", "simple": "a b"},
	}, map[string]string{"a": "b"})
	p.sendAll()
	copied := p.service.object("k")
	kind, parameters, err := mime.ParseMediaType(copied.Metadata.ContentDisposition)
	want(t, "the disposition", fmt.Sprint(kind, " ", parameters["filename"], " ", err), "attachment "+name+" <nil>")
	want(t, "the type", copied.Metadata.ContentType, "image/png; q=1")
	want(t, "a long value", decodeWords(t, copied.Metadata.User["long"]), note)
	want(t, "a run of spaces", decodeWords(t, copied.Metadata.User["spaces"]), "a  b")
	want(t, "a simple value", copied.Metadata.User["simple"], "a b")
	want(t, "the tag", copied.Tags["a"], "b")
}

func TestAnObjectArrivesWithoutTheHeadersThatAServiceRefuses(t *testing.T) {
	p := newPlainPair(t).link()
	for _, refusal := range []struct {
		status int
		code   string
	}{
		{http.StatusForbidden, "SignatureDoesNotMatch"}, {http.StatusBadRequest, "InvalidHeaderValue"}, {http.StatusBadRequest, ""},
	} {
		p.reject(refusal.status, refusal.code, func(r *http.Request) bool { return r.Header.Get("Expires") == "never" })
		key := "refused with " + refusal.code
		p.putWith(key, storage.Metadata{Expires: "never", ContentType: "text/plain"}, nil)
		p.sendAll()
		want(t, key, p.service.get(key), "x")
		want(t, "its type", p.service.object(key).Metadata.ContentType, "text/plain")
	}
	p.reject(http.StatusBadRequest, "InvalidArgument", func(r *http.Request) bool { return r.Header.Get("Content-Type") == "no type" })
	p.putWith("mistyped", storage.Metadata{ContentType: "no type"}, nil)
	p.sendAll()
	want(t, "an object with a refused type", p.service.get("mistyped"), "x")
}

func TestARefusalOfTheContentCostsNoMetadata(t *testing.T) {
	p := newPlainPair(t).link()
	var refused bool
	p.reject(http.StatusBadRequest, "BadDigest", func(r *http.Request) bool {
		first := r.Method == http.MethodPut && !refused
		refused = refused || first
		return first
	})
	p.putWith("k", storage.Metadata{CacheControl: "private"}, map[string]string{"a": "b"})
	p.send()
	must.Get(p.tryReconcile())(t)
	want(t, "the tag", p.service.object("k").Tags["a"], "b")
}

func TestALargeObjectArrivesUnderAKeyThatXMLCannotHold(t *testing.T) {
	p := newPlainPair(t).link()
	const key, disposition = "bell\x07 \uffff", "inline; filename=\"9.41\u202fAM\""
	// Cairn leaves such a key out of its replies, so this puts it in, as a service that always repeats the key would.
	p.behave(func(w http.ResponseWriter, r *http.Request) bool {
		if r.Method != http.MethodPost {
			return false
		}
		answer := httptest.NewRecorder()
		p.service.server.Config.Handler.ServeHTTP(answer, r)
		w.WriteHeader(answer.Code)
		fmt.Fprint(w, strings.Replace(answer.Body.String(), "</Bucket>", "</Bucket><Key>bell&#x7;&#7;\x07 \uffff</Key>", 1))
		return true
	})
	large := strings.Repeat("x", 16<<20+1)
	request := storage.PutRequest{Bucket: *bucket, Key: key, Body: strings.NewReader(large)}
	request.Metadata.ContentDisposition = disposition
	must.Get(p.store.Put(t.Context(), p.actor(), request))(t)
	p.sendAll()
	want(t, "the size", p.service.object(key).Size, int64(len(large)))
	want(t, "the disposition", p.service.object(key).Metadata.ContentDisposition, disposition)
	want(t, "repairs", must.Get(p.tryReconcile())(t), 0)
}
