package org.fluecheck.cli;

import io.quarkus.runtime.annotations.QuarkusMain;

/** Entry. */
@QuarkusMain
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("x");
  }
}
