package e2e_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/pquerna/otp/totp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/handlers/openid/openidtest"
)

func reportOf[T any](t *testing.T, server *harness.Server, args ...string) (report T) {
	t.Helper()
	harness.Must(t, json.Unmarshal([]byte(server.MustRun(append(args, "--json")...)), &report))
	return report
}

func TestPeopleAreManagedOnTheCommandLine(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	client := server.S3Client(server.AddUserWithKey("ada"))
	server.MustRun("user", "edit", "ada", "--admin", "--email", "ada@example.org")
	wantFailure(t, server.Run("user", "edit", "ada", "--no-admin"), 1, "last admin")
	root := reportOf[map[string]any](t, server, addUserArgs("root", "--admin")...)
	if id, _ := root["id"].(string); id == "" || root["name"] != "root" || root["email"] != "root@example.com" || root["admin"] != true {
		t.Errorf("added %v", root)
	}
	if set := server.RunWithInput("a new password\n", "user", "password", "root"); set.Code != 0 {
		t.Errorf("setting a password: %+v", set)
	}
	wantFailure(t, server.RunWithInput("short\n", "user", "password", "root"), 1, "10")
	server.MustRun("group", "add", "staff")
	server.MustRun("group", "add-member", "staff", "root")
	server.MustRun("group", "remove-member", "staff", "root")
	server.MustRun("group", "add-member", " Staff ", " Ada@Example.ORG ")
	server.MustRun("group", "rename", "staff", "crew")
	factor := reportOf[struct{ Serial, Secret string }](t, server, "user", "totp", "ada")
	server.MustRun("user", "disable", "ada")
	members := reportOf[struct{ Users []map[string]any }](t, server, "group", "members", "crew").Users
	if len(members) != 1 || members[0]["disabled"] != true || members[0]["second_factor"] != true || factor.Serial == "" || len(factor.Secret) != 32 {
		t.Errorf("the members are %v, and the factor is %+v", members, factor)
	}
	harness.WaitFor(t, "the key to stop working", func() bool { return listBuckets(t, client) != nil })
	server.MustRun("user", "enable", "ada")
	server.MustRun("user", "totp", "ada", "--remove")
	if list := server.MustRun("user", "list"); !strings.Contains(strings.Join(strings.Fields(list), " "), "ada ada@example.org yes no no") {
		t.Errorf("the users are\n%s", list)
	}
	server.MustRun("user", "remove", "ada")
	if list := server.MustRun("group", "list"); strings.Join(strings.Fields(list), " ") != "NAME MEMBERS crew 0" {
		t.Errorf("the groups are\n%s", list)
	}
	server.MustRun("group", "remove", "crew")
	wantFailure(t, server.Run("group", "members", "crew"), 1, `"crew"`)
}

func TestAKeyLimitedOnTheCommandLineIsLimitedOverS3(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	server.AddUserWithKey("ada")
	wantFailure(t, server.Run("user", "key", "add", "ada", "--bucket", ""), 1, "exact name")
	wantFailure(t, server.Run("user", "key", "add", "ada", "--expires-in", "soon"), 2, "--expires-in")
	key := reportOf[harness.Key](t, server, "user", "key", "add", "ada", "--bucket", " backups ", "--cannot-destroy", "--expires-in", "90 days")
	client := server.S3Client(key)
	_, err := client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: new("backups")})
	harness.Must(t, err)
	_, err = client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: new("photos")})
	wantS3Error(t, err, "AccessDenied")
	_, err = client.DeleteBucket(t.Context(), &s3.DeleteBucketInput{Bucket: new("backups")})
	wantS3Error(t, err, "AccessDenied")
	server.MustRun("user", "key", "disable", "ada", key.ID)
	harness.WaitFor(t, "the key to stop working", func() bool { return listBuckets(t, client) != nil })
	wantS3Error(t, listBuckets(t, client), "InvalidAccessKeyId")
	if enabled := reportOf[map[string]string](t, server, "user", "key", "enable", "ada", key.ID); enabled["state"] != "enabled" {
		t.Errorf("enabling it reported %v", enabled)
	}
	harness.WaitFor(t, "the key to work again", func() bool { return listBuckets(t, client) == nil })
}

func TestAnAdminEnrolsAndAddsAUserWhoSignsInThroughTheProvider(t *testing.T) {
	t.Parallel()
	provider := openidtest.Start(t)
	c := openConsole(t, "--oidc-issuer", provider.URL, "--oidc-client-id", openidtest.ClientID, "--oidc-client-secret", openidtest.ClientSecret)
	c.Visit(c.server.URL + "/account")
	c.Open("Set up two-factor sign-in")
	c.Inspect("enrol")
	secret := c.Texts("code")[0]
	fillCode := func(field string, ahead time.Duration) {
		code, err := totp.GenerateCode(secret, time.Now().Add(ahead))
		harness.Must(t, err)
		c.Fill(field, code)
	}
	fillCode("new-code", 0)
	c.Fill("current", adminPassword)
	c.Open("Turn on")
	c.Inspect("recovery-codes")

	c.Follow(browser.Control("Users"))
	c.Open("Add user")
	c.Fill("name", "ada")
	c.Fill("email", "ada@example.com")
	c.Click(browser.Field("admin"))
	c.Inspect("new-user")
	c.Open("Add user")
	fillCode("mfa-code", 30*time.Second)
	c.Open("Continue")
	c.server.MustRun("user", "key", "add", "ada", "--label", "nightly backups", "--bucket", "backups", "--cannot-destroy", "--expires-in", "90d")
	c.Follow(browser.Control("Groups"))
	c.Fill("name", "staff")
	c.Open("Add group")
	c.Fill("user", "ada")
	c.Open("Add member")
	c.Inspect("group")
	c.Open("ada")
	c.Inspect("user")
	c.Follow(browser.Control("Users"))
	c.Inspect("users")

	c.Follow(browser.Control("Sign out"))
	provider.SignsIn(openidtest.Claims{"sub": "1", "email": "ada@example.com", "email_verified": true}, nil)
	c.Inspect("sign-in-with-provider")
	c.Open("Sign in with single sign-on")
	c.Visit(c.server.URL + "/account")
	c.Expect("ada@example.com")
	if log := c.server.Log(); strings.Contains(log, secret) || strings.Contains(log, openidtest.ClientSecret) {
		t.Error("a secret was logged")
	}
}
