package org.fluecheck.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The system's own Chromium, driven by Playwright, which is kept from downloading another. */
final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  private final Playwright playwright;
  private final Browser browser;

  /** Starts it, or skips the calling tests and says why. */
  Chromium() {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      System.err.println("Skipping the browser tests: none of " + NAMES + " is on the PATH.");
    }
    assumeTrue(found.isPresent(), "No Chromium is installed.");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(found.get()));
  }

  /** A fresh window, the size of a small laptop's. */
  com.microsoft.playwright.Page open(String url) {
    com.microsoft.playwright.Page page =
        browser
            .newContext(new Browser.NewContextOptions().setBaseURL(url).setViewportSize(1366, 768))
            .newPage();
    page.setDefaultTimeout(Duration.ofMinutes(1).toMillis());
    return page;
  }

  @Override
  public void close() {
    browser.close();
    playwright.close();
  }
}
