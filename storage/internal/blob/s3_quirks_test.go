package blob

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"
)

func s3At(t *testing.T, url string) *S3 {
	address, err := ParseAddress(url+"/bucket", Credentials{AccessKey: "key", SecretKey: "secret"})
	if err != nil {
		t.Fatal(err)
	}
	store, err := NewS3(address, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return store
}

// s3Answering gives every request the status 200, and all but a delete the same body.
func s3Answering(t *testing.T, body string) *S3 {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Last-Modified", time.Now().UTC().Format(http.TimeFormat))
		if r.Method != http.MethodDelete {
			_, _ = io.WriteString(w, body)
		}
	}))
	t.Cleanup(server.Close)
	return s3At(t, server.URL)
}

func TestADeleteThatIsAnsweredWith200HasSucceeded(t *testing.T) {
	if err := s3Answering(t, "marker").Remove(t.Context(), NewID()); err != nil {
		t.Error(err)
	}
}

func TestAListOfUploadsThatNeverMovesOnIsGivenUp(t *testing.T) {
	for _, marker := range []string{"", "<NextKeyMarker>same</NextKeyMarker>"} {
		store := s3Answering(t, "<ListMultipartUploadsResult><IsTruncated>true</IsTruncated>"+marker+"</ListMultipartUploadsResult>")
		if err := store.Tidy(t.Context(), func(context.Context, []ID) ([]ID, error) { return nil, nil }); !errors.Is(err, ErrUnavailable) {
			t.Errorf("with %q: %v", marker, err)
		}
	}
}
