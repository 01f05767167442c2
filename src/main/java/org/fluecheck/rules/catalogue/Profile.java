package org.fluecheck.rules.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.schema.Field;
import org.jspecify.annotations.Nullable;

/** A regulator: which method it applies to each measurement. */
public record Profile(
    @Field("id") String id,
    @Field("name") String name,
    @Field(value = "the regulator that it starts from", name = "extends") @Nullable String base,
    @Field("method id for each measurement, or measurement/qualifier") Map<String, String> methods,
    @Field("for each method id that is another regulator's, why it is used")
        Map<String, String> borrowed,
    @Field("whether it is only an example, left out of comparisons unless it is named")
        boolean example) {

  /** The measurement whose method holds the checks that apply to every test. */
  public static final String GENERAL = "test";

  /** Where a regulator's profile is kept in a rules folder. */
  public static String fileOf(String id) {
    return ProfileLoader.FOLDER + id + ".yaml";
  }

  /** The method for a measurement, by its qualifier if the profile has one for that. */
  public Optional<String> methodFor(String measurement) {
    String method = methods.get(measurement);
    int slash = measurement.indexOf('/');
    return Optional.ofNullable(
        method != null || slash < 0 ? method : methods.get(measurement.substring(0, slash)));
  }

  /** This profile with what it does not say taken from another. */
  Profile over(Profile other) {
    Map<String, String> allMethods = new LinkedHashMap<>(other.methods);
    // A method named for a whole measurement replaces the other's more particular ones too.
    allMethods
        .keySet()
        .removeIf(
            key -> key.contains("/") && methods.containsKey(key.substring(0, key.indexOf('/'))));
    allMethods.putAll(methods);
    Map<String, String> allBorrowed = new LinkedHashMap<>(other.borrowed);
    allBorrowed.putAll(borrowed);
    return new Profile(
        id,
        name,
        base,
        Collections.unmodifiableMap(allMethods),
        Collections.unmodifiableMap(allBorrowed),
        example);
  }
}
