import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;

/** Prints a test's report: {@code java Validate.java http://127.0.0.1:8080 test.json}. */
public class Validate {
  public static void main(String[] args) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(args[0] + "/api/v1/validate?regulator=epa"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofFile(Path.of(args[1])))
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    // 200 carries a report whatever its verdict; anything else says why there is none.
    System.out.println(response.body());
    System.exit(response.statusCode() == 200 ? 0 : 2);
  }
}
