# The words of the header, the footer, search and the glossary.
en:
  other: { lang: el, name: Ελληνικά }
  header: Site
  menu: Menu
  scheme: Switch between light and dark
  search:
    name: Search
    clear: Clear the search
    results: Search results
    states:
      empty: Type a term, a synonym or an abbreviation.
      loading: Loading the search…
      failed: The search could not be loaded. Check your connection and reload the page.
      none: No page found. Try fewer words, or another term.
      one: 1 page found
      many: "{count} pages found"
  glossary:
    letters: Go to a letter
    also: "Also:"
    chapter: "Chapter:"
  notice: >-
    For education only. This site is not a medical device and does not replace clinical judgement.
    Nothing that you type or open here leaves your device.
el:
  other: { lang: en, name: English }
  header: Ιστότοπος
  menu: Μενού
  scheme: Εναλλαγή φωτεινής και σκοτεινής εμφάνισης
  search:
    name: Αναζήτηση
    clear: Καθαρισμός της αναζήτησης
    results: Αποτελέσματα αναζήτησης
    states:
      empty: Γράψτε έναν όρο, ένα συνώνυμο ή μια συντομογραφία.
      loading: Η αναζήτηση φορτώνεται…
      failed: Η αναζήτηση δεν φορτώθηκε. Ελέγξτε τη σύνδεσή σας και ανανεώστε τη σελίδα.
      none: Δεν βρέθηκε καμία σελίδα. Δοκιμάστε λιγότερες λέξεις ή άλλον όρο.
      one: Βρέθηκε 1 σελίδα
      many: Βρέθηκαν {count} σελίδες
  glossary:
    letters: Μετάβαση σε γράμμα
    also: "Αλλιώς:"
    chapter: "Κεφάλαιο:"
  notice: >-
    Μόνο για εκπαιδευτική χρήση. Ο ιστότοπος δεν είναι ιατροτεχνολογικό προϊόν και δεν υποκαθιστά την κλινική κρίση.
    Ό,τι πληκτρολογείτε ή ανοίγετε εδώ μένει στη συσκευή σας.
