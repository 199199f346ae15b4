package console

// accountRoutes are for signing in, and for a user's own account.
var accountRoutes = []Route{
	{Method: get, Path: "/static/:version/*", Public: true, handle: (*console).serveAsset},
	{Method: get, Path: "/setup", Public: true, handle: (*console).showSetup},
	{Method: post, Path: "/setup", Public: true, handle: (*console).completeSetup},
	{Method: get, Path: "/login", Public: true, handle: (*console).showSignIn},
	{Method: post, Path: "/login", Public: true, handle: (*console).signIn},
	{Method: get, Path: "/login/code", Public: true, handle: (*console).showSignInCode},
	{Method: post, Path: "/login/code", Public: true, handle: (*console).signInWithCode},
	{Method: get, Path: "/login/oidc", Public: true, handle: (*console).beginOpenID},
	{Method: get, Path: callbackPath, Public: true, handle: (*console).finishOpenID},
	{Method: get, Path: resumePath, handle: (*console).showResume},
	{Method: get, Path: keptPagePath, handle: (*console).showKept},
	{Method: post, Path: "/logout", handle: (*console).signOut},
	{Method: get, Path: "/account", handle: (*console).showAccount},
	{Method: post, Path: "/account/password", handle: (*console).changePassword},
	{Method: post, Path: "/account/sign-ins/end", handle: (*console).endOtherSession},
	{Method: post, Path: "/account/keys", handle: (*console).createKey},
	{Method: get, Path: "/account/keys/revoke", handle: (*console).showRevokeKey},
	{Method: post, Path: "/account/keys/revoke", handle: (*console).revokeKey},
	{Method: post, Path: "/account/keys/disable", handle: (*console).setKeyDisabled},
	{Method: get, Path: "/account/second-factor", handle: (*console).showEnrolment},
	{Method: post, Path: "/account/second-factor", handle: (*console).enrolSecondFactor},
	{Method: post, Path: "/account/second-factor/remove", handle: (*console).removeSecondFactor},
}
