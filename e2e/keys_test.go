package e2e_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func listBuckets(t *testing.T, client *s3.Client) error {
	_, err := client.ListBuckets(t.Context(), &s3.ListBucketsInput{})
	return err
}

func TestAKeyRevokedOnTheCommandLineStopsWorking(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	kept := server.AddUserWithKey("ada")
	var revoked harness.Key
	harness.Must(t, json.Unmarshal([]byte(server.MustRun("user", "key", "add", "ada", "--label", "old laptop", "--json")), &revoked))
	client := server.S3Client(revoked)
	harness.Must(t, listBuckets(t, client))
	if list := server.MustRun("user", "key", "list", "ada"); !strings.Contains(list, "old laptop") || strings.Count(list, "never") != 1 {
		t.Errorf("one key was used and one was not, yet the list is\n%s", list)
	}
	server.MustRun("user", "key", "revoke", "ada", revoked.ID)
	harness.WaitFor(t, "the key to stop working", func() bool { return listBuckets(t, client) != nil })
	wantS3Error(t, listBuckets(t, client), "InvalidAccessKeyId")
	harness.Must(t, listBuckets(t, server.S3Client(kept)))
	wantFailure(t, server.Run("user", "key", "revoke", "ada", revoked.ID), 1, "no such access key")
}

func TestALostKeyFileIsReportedAndRestoringItRepairsTheKeys(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	key := server.AddUserWithKey("ada")
	harness.Must(t, os.Rename(server.Path("secret.key"), server.Path("saved")))
	server.Restart()
	if listBuckets(t, server.S3Client(key)) == nil || !strings.Contains(server.Log(), "secret.key in the data directory was lost") {
		t.Error("the key works, or the log does not say why not")
	}
	harness.Must(t, os.Rename(server.Path("saved"), server.Path("secret.key")))
	server.Restart()
	harness.Must(t, listBuckets(t, server.S3Client(key)))
}

func TestSettingsPastedFromTheConsoleWorkUntilTheKeyIsRevoked(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.newBucket("photos", true)
	c.Visit(c.server.URL + "/account")
	c.Fill("label", "laptop backups")
	c.Open("Create access key")
	c.Inspect("new-key")
	facts, snippets := c.Texts("dd"), c.Texts("pre")
	key := harness.Key{ID: facts[2], Secret: facts[3]}
	for _, snippet := range snippets[:2] { // The third is Python.
		if output := newClientShell(t).run("sh", "-ec", snippet); !strings.Contains(output, " photos\n") {
			t.Errorf("%s\nprinted\n%s", snippet, output)
		}
	}
	c.Click(browser.Control("Copy the settings for rclone"))
	harness.WaitFor(t, "the button to answer", func() bool { return c.Texts("[data-copy]")[1] != "Copy" })

	c.Open("Done")
	c.Inspect("account-keys")
	if strings.Contains(c.Texts("body")[0]+c.server.Log(), key.Secret) {
		t.Error("the secret is shown again, or logged")
	}
	client := c.server.S3Client(key)
	harness.Must(t, listBuckets(t, client))
	c.Open("Revoke laptop backups")
	c.Inspect("revoke-key")
	c.Fill("confirm", "laptop backups")
	c.Open("Revoke key")
	wantS3Error(t, listBuckets(t, client), "InvalidAccessKeyId")
}
