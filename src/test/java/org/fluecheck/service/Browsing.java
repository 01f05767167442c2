package org.fluecheck.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A client that keeps the desk's cookie and form token, as a browser does. */
record Browsing(Client client, String token) {
  static Browsing anonymous(Client client) {
    return withCookieOf(client, client.get("/login"));
  }

  static Browsing signedIn(Client client, String name, String password) {
    return withCookieOf(
        client, anonymous(client).post("/login", "name", name, "password", password).expect(303));
  }

  Client.Reply post(String path, String... fields) {
    return client.form(
        path, Stream.concat(Stream.of("token", token), Stream.of(fields)).toArray(String[]::new));
  }

  private static Browsing withCookieOf(Client client, Client.Reply reply) {
    Client browser = client.with("Cookie", reply.header("Set-Cookie").split(";")[0]);
    Matcher token =
        Pattern.compile("name=\"token\" value=\"(\\w+)\"").matcher(browser.get("/login").text());
    assertThat(token.find()).isTrue();
    return new Browsing(browser, token.group(1));
  }
}
