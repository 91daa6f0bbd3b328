# The words of the header and footer.
en:
  other: { lang: el, name: Ελληνικά }
  header: Site
  menu: Menu
  scheme: Switch between light and dark
  notice: >-
    For education only. This site is not a medical device and does not replace clinical judgement.
    Nothing that you type or open here leaves your device.
el:
  other: { lang: en, name: English }
  header: Ιστότοπος
  menu: Μενού
  scheme: Εναλλαγή φωτεινής και σκοτεινής εμφάνισης
  notice: >-
    Μόνο για εκπαιδευτική χρήση. Ο ιστότοπος δεν είναι ιατροτεχνολογικό προϊόν και δεν υποκαθιστά την κλινική κρίση.
    Ό,τι πληκτρολογείτε ή ανοίγετε εδώ μένει στη συσκευή σας.
